package rapgen.engine.calc;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.engine.warning.Tally;
import rapgen.problem.RunFailure;
import rapgen.text.Glyphs;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Compiles statements. */
public final class Statements {
    /** A value with more digits comes from a calculation that feeds on itself, and would go on to fill the memory. */
    public static final int MOST_DIGITS = 100;

    private static final int LONGEST_FAILURE = 1000;
    private static final int LONGEST_WARNING = 300;

    private final CalcCompiler compiler;
    private final Function<Lookup, CompiledLookup> searches;
    private final boolean complains;

    public Statements(CalcCompiler compiler, Function<Lookup, CompiledLookup> searches) {
        this(compiler, searches, true);
    }

    private Statements(CalcCompiler compiler, Function<Lookup, CompiledLookup> searches, boolean complains) {
        this.compiler = compiler;
        this.searches = searches;
        this.complains = complains;
    }

    /** The same, passing over FAIL and WARN. It is for figures that are not the real ones. */
    public Statements withoutComplaints() {
        return new Statements(compiler, searches, false);
    }

    public Runnable compile(List<Statement> statements) {
        Runnable[] steps = statements.stream().map(this::compile).toArray(Runnable[]::new);
        return steps.length == 1
                ? steps[0]
                : () -> {
                    for (Runnable step : steps) {
                        step.run();
                    }
                };
    }

    private Runnable compile(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return assignment(assign.target(), assign.value());
        }
        if (statement instanceof Statement.If choice) {
            BooleanSupplier condition = compiler.in("an IF").condition(choice.condition());
            Runnable then = compile(choice.then());
            Runnable otherwise = compile(choice.otherwise());
            return () -> (condition.getAsBoolean() ? then : otherwise).run();
        }
        if (statement instanceof Statement.ForEach loop) {
            CompiledLookup search = searches.apply(loop.lookup());
            Runnable body = compile(loop.body());
            return () -> {
                for (boolean found = search.first(); found; found = search.next()) {
                    body.run();
                }
            };
        }
        if (statement instanceof Statement.Complaint complaint) {
            return complains ? complaint(complaint) : () -> {};
        }
        return searches.apply(((Statement.Read) statement).lookup())::read;
    }

    private Runnable complaint(Statement.Complaint complaint) {
        String keyword = complaint.fails() ? "FAIL" : "WARN";
        TextCode text = compiler.in("the text of " + keyword).text(complaint.text());
        if (complaint.fails()) {
            return () -> {
                throw new RunFailure(message(keyword, text.string(), LONGEST_FAILURE));
            };
        }
        Tally raised = compiler.warnings().raised();
        return () -> raised.add(message(keyword, text.string(), LONGEST_WARNING));
    }

    /** The text holds data, and goes to terminals, logs and the database. */
    private static String message(String keyword, String text, int longest) {
        if (text.isBlank()) {
            return keyword + " was given an empty text";
        }
        return Glyphs.printable(
                        text.codePointCount(0, text.length()) > longest
                                ? text.substring(0, text.offsetByCodePoints(0, longest)) + "..."
                                : text)
                .strip();
    }

    private Runnable assignment(Variable target, Expression value) {
        CalcCompiler here = compiler.in("the calculation of " + target.name());
        Values values = compiler.values();
        int slot = compiler.slots().of(target);
        if (target.type() == ValueType.DATE) {
            LongSupplier date = here.date(value);
            return () -> values.set(slot, date.getAsLong());
        }
        if (target.type() == ValueType.TEXT) {
            TextCode text = here.text(value);
            return () -> {
                text.evaluate();
                values.copyText(slot, text.bytes, text.from, text.to);
            };
        }
        NumberCode number = here.number(value);
        int decimals = target.format().decimals();
        return () -> {
            long result = number.fast(decimals);
            if (result != Scaled.WIDE) {
                values.set(slot, result);
                return;
            }
            BigDecimal exact = number.exact(decimals);
            if (exact.precision() > MOST_DIGITS) {
                throw here.failure("a number has grown past " + MOST_DIGITS + " digits");
            }
            values.setDecimal(slot, exact);
        };
    }
}
