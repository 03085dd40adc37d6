package rapgen.definition.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rapgen.config.yaml.SourceText;
import rapgen.problem.DefinitionException;

/** The tokens of a calculation, read one by one. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile("(?<number>[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)"
            + "|(?<name>#\\w++|[\\p{L}_][\\p{L}\\d_]*+(?:\\.?#\\w++|\\.[\\p{L}_][\\p{L}\\d_]*+)?)"
            + "|<>|<=|>=|!=|(?s:.)");
    private static final Pattern REMARK = Pattern.compile("REM\\b(?! *=)[^\\n]*+", Pattern.CASE_INSENSITIVE);

    private static final int MOST = 50_000;

    private final SourceText source;
    private final List<Token> tokens = new ArrayList<>();
    private int next;

    /** Line ends are tokens only if {@code byLine}, as in a section of calculations. */
    Tokens(SourceText source, boolean byLine) {
        this.source = source;
        String text = source.text();
        Matcher token = TOKEN.matcher(text);
        Matcher remark = REMARK.matcher(text);
        int at = 0;
        while (at < text.length()) {
            if (tokens.size() == MOST) {
                throw source.problem(
                        at, "a calculation may have at most " + MOST + " words and signs. Split the report.");
            }
            char first = text.charAt(at);
            if (first == '\n' && byLine && !continues()) {
                tokens.add(new Token(Token.Kind.LINE_END, "", at++));
            } else if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
                at++;
            } else if (byLine
                    && atLineStart()
                    && remark.region(at, text.length()).lookingAt()) {
                at = remark.end();
            } else if (first == '"') {
                at = addText(at);
            } else if (token.find(at)) {
                Token.Kind kind = token.group("number") != null
                        ? Token.Kind.NUMBER
                        : token.group("name") != null ? Token.Kind.NAME : Token.Kind.SYMBOL;
                tokens.add(new Token(kind, token.group().equals("!=") ? "<>" : token.group(), at));
                at = token.end();
            }
        }
        tokens.add(new Token(Token.Kind.END, "", text.length()));
    }

    private boolean atLineStart() {
        return tokens.isEmpty() || tokens.get(tokens.size() - 1).endsLine();
    }

    /** A line that ends in a comma, AND or OR goes on in the next. */
    private boolean continues() {
        return !tokens.isEmpty() && Stream.of(",", "AND", "OR").anyMatch(tokens.get(tokens.size() - 1)::is);
    }

    /** Adds quoted text, in which two quotes stand for one. A quote that is not closed becomes a symbol. */
    private int addText(int start) {
        String text = source.text();
        StringBuilder value = new StringBuilder();
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n') {
            if (text.charAt(at) == '"' && !text.startsWith("\"\"", at)) {
                tokens.add(new Token(Token.Kind.TEXT, value.toString(), start));
                return at + 1;
            }
            value.append(text.charAt(at));
            at += text.charAt(at) == '"' ? 2 : 1;
        }
        tokens.add(new Token(Token.Kind.SYMBOL, "\"", start));
        return at;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek();
        next++;
        return token;
    }

    boolean skip(String spelling) {
        boolean found = peek().is(spelling);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String spelling) {
        if (!skip(spelling)) {
            throw unexpected("\"" + spelling + "\"");
        }
    }

    void expectLineEnd() {
        if (!peek().endsLine()) {
            throw unexpected("an operator or the end of the line");
        }
    }

    /** Moves to the end of the line, and gives the last token on it. */
    Token skipLine() {
        while (!peek().endsLine()) {
            next++;
        }
        return tokens.get(Math.max(0, Math.min(next, tokens.size()) - 1));
    }

    DefinitionException unexpected(String expected) {
        return problem(
                peek(),
                peek().is("\"")
                        ? "this quote is not closed."
                        : "expected " + expected + ", found " + peek().shown() + ".");
    }

    DefinitionException problem(Token token, String message) {
        return source.problem(token.offset(), message);
    }

    /** Runs a check that throws {@link IllegalArgumentException} with a message for users, and blames the token. */
    <T> T at(Token token, Supplier<T> check) {
        try {
            return check.get();
        } catch (IllegalArgumentException e) {
            throw problem(token, String.valueOf(e.getMessage()));
        }
    }
}
