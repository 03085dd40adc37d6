package rapgen.definition.syntax;

import rapgen.problem.Wording;

/** A word, number, text or symbol, and its offset in the source. */
record Token(Kind kind, String text, int offset) {
    enum Kind {
        NAME,
        NUMBER,
        TEXT,
        SYMBOL,
        LINE_END,
        END
    }

    boolean is(String spelling) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equalsIgnoreCase(spelling);
    }

    boolean endsLine() {
        return kind == Kind.LINE_END || kind == Kind.END;
    }

    String shown() {
        return endsLine() ? "the end of the line" : Wording.quote(text);
    }
}
