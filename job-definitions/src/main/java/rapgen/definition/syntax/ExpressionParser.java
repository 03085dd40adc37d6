package rapgen.definition.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Operation;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.DateText;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problems;
import rapgen.problem.Wording;

/** Reads one expression. From loosest to tightest: OR, AND, NOT, comparison, + and -, * and /, a sign. */
public final class ExpressionParser {
    public static final int DEEPEST = 200;
    private static final int DEEPEST_PARENTHESES = 50;
    private static final List<List<Operation>> BINARY = List.of(
            List.of(Operation.OR),
            List.of(Operation.AND),
            List.of(
                    Operation.EQUAL,
                    Operation.NOT_EQUAL,
                    Operation.LESS,
                    Operation.LESS_OR_EQUAL,
                    Operation.GREATER,
                    Operation.GREATER_OR_EQUAL),
            List.of(Operation.ADD, Operation.SUBTRACT),
            List.of(Operation.MULTIPLY, Operation.DIVIDE));
    private static final int COMPARISON = 2;

    private final Tokens tokens;
    private final Scope scope;
    private final Problems problems;
    private int nesting;

    ExpressionParser(Tokens tokens, Scope scope, Problems problems) {
        this.tokens = tokens;
        this.scope = scope;
        this.problems = problems;
    }

    /** A whole text as one expression of the given type. */
    public static Expression parse(SourceText source, Scope scope, ValueType type, Problems problems) {
        Tokens tokens = new Tokens(source, false);
        Expression expression = new ExpressionParser(tokens, scope, problems).expression(type);
        tokens.expectLineEnd();
        return expression;
    }

    Expression expression(ValueType type) {
        Token start = tokens.peek();
        Expression expression = expression();
        if (expression.type() != type) {
            throw tokens.problem(start, "expected " + type + " here, but this is " + expression.type() + ".");
        }
        return expression;
    }

    Expression expression() {
        return nested(() -> binary(0));
    }

    private Expression nested(Supplier<Expression> inner) {
        if (nesting == DEEPEST_PARENTHESES) {
            throw tokens.problem(
                    tokens.peek(),
                    "nested more than " + DEEPEST_PARENTHESES + " deep. Split it over several statements.");
        }
        nesting++;
        try {
            return inner.get();
        } finally {
            nesting--;
        }
    }

    private Expression binary(int tightness) {
        Token start = tokens.peek();
        if (tightness == BINARY.size()) {
            return signed();
        }
        if (tightness == COMPARISON && tokens.skip("NOT")) {
            return call(start, Operation.NOT, List.of(nested(() -> binary(COMPARISON))));
        }
        Expression left = binary(tightness + 1);
        while (true) {
            Token symbol = tokens.peek();
            Optional<Operation> operation = BINARY.get(tightness).stream()
                    .filter(candidate -> symbol.is(candidate.spelling()))
                    .findFirst();
            if (operation.isEmpty()) {
                return left;
            }
            tokens.take();
            left = call(symbol, operation.get(), List.of(left, binary(tightness + 1)));
        }
    }

    private Expression signed() {
        Token sign = tokens.peek();
        if (tokens.skip("-") || tokens.skip("+")) {
            Expression operand = nested(this::signed);
            if (sign.is("-") && operand instanceof Expression.NumberConstant number) {
                return new Expression.NumberConstant(number.value().negate());
            }
            return call(
                    sign, sign.is("-") ? Operation.SUBTRACT : Operation.ADD, List.of(Expression.number(0), operand));
        }
        if (tokens.skip("(")) {
            Expression inner = expression();
            tokens.expect(")");
            return inner;
        }
        return switch (tokens.peek().kind()) {
            case NUMBER -> number(tokens.take());
            case TEXT -> new Expression.TextConstant(tokens.take().text());
            case NAME -> named(tokens.take());
            default -> throw tokens.unexpected("a field, a number or text in double quotes");
        };
    }

    private Expression number(Token token) {
        if (token.text().replace(".", "").length() > Format.MOST_DIGITS) {
            throw tokens.problem(token, "a number has at most " + Format.MOST_DIGITS + " digits.");
        }
        return new Expression.NumberConstant(new BigDecimal(token.text()));
    }

    private Expression named(Token name) {
        if (!tokens.skip("(")) {
            return new Expression.ValueOf(field(name));
        }
        if (name.is("FOUND")) {
            Token file = tokens.take();
            tokens.expect(")");
            return Operation.NOT_EQUAL.on(
                    new Expression.ValueOf(tokens.at(file, () -> scope.found(file.text()))), Expression.number(0));
        }
        // A text field may share its name with a function: date(1,2) is then a part of the field.
        if (tokens.peek().kind() == Token.Kind.NUMBER
                && tokens.peek(1).is(",")
                && tokens.peek(3).is(")")
                && isText(name)) {
            return substring(name);
        }
        if (name.is("TOTAL") || name.is("RUNNING")) {
            return sum(name);
        }
        Optional<Operation> function = Operation.functions().stream()
                .filter(candidate -> name.is(candidate.name()))
                .findFirst();
        // Definitions that are older than CHAR may take a part of a field with that name.
        if (function.isPresent() && !(function.get() == Operation.CHAR && isText(name))) {
            return function(name, function.get(), arguments());
        }
        if (!isText(name) && name.text().matches("\\p{L}+")) {
            throw tokens.problem(
                    name,
                    "no function or text field " + name.shown() + "."
                            + Wording.suggest(
                                    name.text(),
                                    Operation.functions().stream()
                                            .map(Operation::name)
                                            .toList()));
        }
        return substring(name);
    }

    /** An unknown name is noted with all the others in its line, since the line cannot be checked further. */
    Variable field(Token name) {
        try {
            return tokens.at(name, () -> scope.field(name.text())).variable();
        } catch (DefinitionException e) {
            for (int ahead = 0;
                    ahead < DEEPEST
                            && !tokens.peek(ahead).endsLine()
                            && !tokens.peek(ahead).is("THEN");
                    ahead++) {
                Token other = tokens.peek(ahead);
                boolean inFound = ahead >= 2 && tokens.peek(ahead - 2).is("FOUND");
                if (other.kind() == Token.Kind.NAME
                        && !tokens.peek(ahead + 1).is("(")
                        && !StatementParser.isReserved(other.text())
                        && !inFound) {
                    problems.check(() -> tokens.at(other, () -> scope.field(other.text())));
                }
            }
            throw e;
        }
    }

    private boolean isText(Token name) {
        try {
            return scope.field(name.text()).variable().type() == ValueType.TEXT;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private Expression substring(Token name) {
        Variable text = field(name);
        return substring(name, text, arguments());
    }

    private Expression substring(Token name, Variable text, List<Expression> positions) {
        List<Expression> arguments = new ArrayList<>(List.of(new Expression.ValueOf(text)));
        arguments.addAll(positions);
        if (arguments.size() == 2) {
            arguments.add(Expression.number(Integer.MAX_VALUE));
        }
        return call(name, Operation.SUBSTRING, arguments);
    }

    private Expression function(Token name, Operation function, List<Expression> arguments) {
        // position(n) is a part of a text field of that name, since the function of that name takes no number there.
        if (arguments.get(0).type() == ValueType.NUMBER && !function.takesNumberFirst() && isText(name)) {
            return substring(name, field(name), arguments);
        }
        Expression call = call(name, function, arguments);
        if (function == Operation.TEXT && arguments.size() == 2) {
            if (!(arguments.get(1) instanceof Expression.TextConstant spelling)) {
                throw tokens.problem(name, "the spelling of a date is text in quotes, such as \"DD.MM.YYYY\".");
            }
            tokens.at(name, () -> DateText.parse(spelling.value()));
        }
        if (function == Operation.DATE && arguments.get(0) instanceof Expression.TextConstant text) {
            return tokens.at(name, () -> TypedValues.value(text.value(), Format.date()));
        }
        return call;
    }

    private Expression sum(Token name) {
        Token fieldName = tokens.peek();
        if (!(expression(ValueType.NUMBER) instanceof Expression.ValueOf field)) {
            throw tokens.problem(
                    fieldName, name.text() + " takes a field. Assign the expression to a free field first.");
        }
        OptionalInt level = tokens.skip(",") ? OptionalInt.of(level()) : OptionalInt.empty();
        tokens.expect(")");
        boolean whole = name.is("TOTAL");
        Expression sum = new Expression.ValueOf(tokens.at(name, () -> scope.sum(field.variable(), level, whole)));
        return whole ? sum : Operation.ADD.on(sum, field);
    }

    private int level() {
        if (tokens.peek().kind() != Token.Kind.NUMBER || !tokens.peek().text().matches("[0-9]")) {
            throw tokens.unexpected("a level, from 1 to 9");
        }
        return Integer.parseInt(tokens.take().text());
    }

    private List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (tokens.skip(","));
        tokens.expect(")");
        return arguments;
    }

    private Expression call(Token at, Operation operation, List<Expression> arguments) {
        Expression call = tokens.at(at, () -> operation.on(arguments));
        if (call.depth() > DEEPEST || arguments.size() > DEEPEST) {
            throw tokens.problem(
                    at, "more than " + DEEPEST + " operations in a row. Split it over several statements.");
        }
        return call;
    }
}
