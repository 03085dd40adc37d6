package rapgen.designer.importing.records;

/** Bounds the text that COPY reads and makes, since members that copy each other twice double it at each step. */
final class CopyBudget {
    private static final int MOST_CHARACTERS = 2 << 20;

    private long spent;

    void spend(int characters, SourceLine line) {
        spent += characters;
        if (spent > MOST_CHARACTERS) {
            throw line.refusal("COPY reads and makes more than 2 MB of text. Give the record's description only.");
        }
    }
}
