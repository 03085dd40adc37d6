package rapgen.definition.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Operation;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problems;

/** Reads a section of calculations. After a faulty line it goes on with the next. */
public final class StatementParser {
    private static final int DEEPEST = 100;
    private static final Set<String> RESERVED = Set.of("AND", "OR", "NOT", "IF", "THEN", "ELSE");
    /** Stands in for a faulty condition, so that its branches are still checked. */
    private static final Expression FAULTY = Operation.EQUAL.on(Expression.number(0), Expression.number(1));

    private final Tokens tokens;
    private final Scope scope;
    private final Problems problems;
    private final ExpressionParser expressions;
    private int nesting;

    /** Whether the rest was skipped, so that nothing can be said of what it lacks. */
    private boolean cutShort;

    private StatementParser(SourceText source, Scope scope, Problems problems) {
        this.tokens = new Tokens(source, true);
        this.scope = scope;
        this.problems = problems;
        this.expressions = new ExpressionParser(tokens, scope, problems);
    }

    public static List<Statement> parse(SourceText source, Scope scope, Problems problems) {
        StatementParser parser = new StatementParser(source, scope, problems);
        List<Statement> statements = new ArrayList<>(parser.block());
        while (parser.tokens.peek().kind() != Token.Kind.END) {
            Token stray = parser.tokens.peek();
            parser.note(stray, stray.shown() + " has no " + (stray.is("NEXT") ? "FOR EACH" : "IF") + " before it.");
            parser.tokens.skipLine();
            statements.addAll(parser.block());
        }
        return List.copyOf(statements);
    }

    /** Whether a word cannot be the name of a field. */
    public static boolean isReserved(String word) {
        return RESERVED.contains(word.toUpperCase(Locale.ROOT));
    }

    /** Statements up to ELSE, END IF, NEXT or the end. */
    private List<Statement> block() {
        List<Statement> statements = new ArrayList<>();
        while (tokens.peek().kind() != Token.Kind.END
                && Stream.of("ELSE", "END", "ENDIF", "NEXT").noneMatch(this::startsWith)) {
            if (tokens.peek().endsLine()) {
                tokens.take();
                continue;
            }
            problems.attempt(() -> {
                        Statement statement = statement();
                        tokens.expectLineEnd();
                        return statement;
                    })
                    .ifPresentOrElse(statements::add, tokens::skipLine);
        }
        return List.copyOf(statements);
    }

    /** A keyword, unless it is the name of a field that is being assigned. */
    private boolean startsWith(String keyword) {
        return tokens.peek().is(keyword) && !tokens.peek(1).is("=");
    }

    private Statement statement() {
        if (nesting == DEEPEST && (startsWith("IF") || startsWith("FOR"))) {
            cutShort = true;
            DefinitionException tooDeep =
                    tokens.problem(tokens.peek(), "IF and FOR EACH are nested more than " + DEEPEST + " deep.");
            while (tokens.peek().kind() != Token.Kind.END) {
                tokens.take();
            }
            throw tooDeep;
        }
        nesting++;
        try {
            if (startsWith("IF")) {
                return choice(tokens.take());
            }
            if (startsWith("FOR")) {
                return loop(tokens.take());
            }
            if (startsWith("FAIL") || startsWith("WARN")) {
                boolean fails = tokens.take().is("FAIL");
                return new Statement.Complaint(expressions.expression(ValueType.TEXT), fails);
            }
            return startsWith("READ") || startsWith("READR") ? read(tokens.take()) : assignment();
        } finally {
            nesting--;
        }
    }

    private Statement assignment() {
        if (startsWith("LET")) {
            tokens.take();
        }
        if (tokens.peek().kind() != Token.Kind.NAME) {
            throw tokens.unexpected("a field to assign, IF, READ, FOR EACH, FAIL or WARN");
        }
        Token name = tokens.take();
        Variable target = expressions.field(name);
        if (target.name().startsWith("#")) {
            throw tokens.problem(name, name.text() + " is set by the run and cannot be assigned.");
        }
        tokens.expect("=");
        return new Statement.Assign(target, expressions.expression(target.type()));
    }

    private Statement read(Token keyword) {
        tokens.expect("(");
        Token file = fileName();
        tokens.expect(")");
        if (keyword.is("READR")) {
            tokens.expect(",");
            Expression number = expressions.expression(ValueType.NUMBER);
            return new Statement.Read(tokens.at(file, () -> scope.searchByNumber(file.text(), number)));
        }
        return new Statement.Read(search(file));
    }

    private Token fileName() {
        if (tokens.peek().kind() != Token.Kind.NAME) {
            throw tokens.unexpected("a file's shortname");
        }
        return tokens.take();
    }

    private Lookup search(Token file) {
        List<Expression> key = new ArrayList<>();
        while (tokens.skip(",")) {
            Token start = tokens.peek();
            key.add(expressions.expression());
            if (key.get(key.size() - 1).type() == ValueType.CONDITION || key.size() > KeyParser.MOST_PARTS) {
                throw tokens.problem(start, "a key is up to " + KeyParser.MOST_PARTS + " numbers, texts or dates.");
            }
        }
        return tokens.at(file, () -> scope.search(file.text(), key));
    }

    private Statement loop(Token keyword) {
        Optional<Lookup> lookup = problems.attempt(() -> {
            tokens.expect("EACH");
            Lookup found = search(fileName());
            tokens.expectLineEnd();
            return found;
        });
        tokens.skipLine();
        List<Statement> body = block();
        if (!tokens.skip("NEXT")) {
            note(keyword, "this FOR EACH has no NEXT.");
        }
        return new Statement.ForEach(lookup.orElseThrow(DefinitionException::alreadyNoted), body);
    }

    private Statement choice(Token keyword) {
        Optional<Expression> parsed = problems.attempt(() -> {
            Expression condition = expressions.expression(ValueType.CONDITION);
            tokens.expect("THEN");
            return condition;
        });
        if (parsed.isEmpty() && !tokens.skipLine().is("THEN")) {
            throw DefinitionException.alreadyNoted();
        }
        Expression condition = parsed.orElse(FAULTY);
        if (!tokens.peek().endsLine()) {
            List<Statement> then = List.of(statement());
            return new Statement.If(condition, then, tokens.skip("ELSE") ? List.of(statement()) : List.of());
        }
        List<Statement> then = block();
        boolean hasElse = tokens.skip("ELSE");
        if (hasElse && startsWith("IF")) {
            return new Statement.If(condition, then, List.of(statement()));
        }
        List<Statement> otherwise = hasElse ? block() : List.of();
        if (!tokens.skip("ENDIF") && !(tokens.skip("END") && tokens.skip("IF"))) {
            note(keyword, "this IF has no END IF.");
            throw DefinitionException.alreadyNoted();
        }
        return new Statement.If(condition, then, otherwise);
    }

    private void note(Token token, String message) {
        if (cutShort) {
            return;
        }
        problems.check(() -> {
            throw tokens.problem(token, message);
        });
    }
}
