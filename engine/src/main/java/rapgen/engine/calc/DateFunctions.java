package rapgen.engine.calc;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.function.LongBinaryOperator;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import rapgen.definition.calc.Expression;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Days;
import rapgen.definition.format.ValueType;
import rapgen.value.Scaled;

/** Compiles one call that gives or takes a date. What is worked out from an empty date is empty, or 0. */
final class DateFunctions {
    private static final DatePattern ISO = DatePattern.parse("YYYY-MM-DD");
    private static final DatePattern DOTTED = DatePattern.parse("DD.MM.YYYY");
    private static final String NO_DATE = "a day that does not exist gave the empty date";

    private final CalcCompiler compiler;
    private final Expression.Call call;

    DateFunctions(CalcCompiler compiler, Expression.Call call) {
        this.compiler = compiler;
        this.call = call;
    }

    LongSupplier compile() {
        return switch (call.operation()) {
            case ADD ->
                call.argument(0).type() == ValueType.DATE ? moved(date(0), number(1), 1) : moved(date(1), number(0), 1);
            case SUBTRACT -> moved(date(0), number(1), -1);
            case ADDMONTHS -> {
                NumberCode months = number(1);
                yield checked(changed(day -> day.plusMonths(months.count())));
            }
            case MONTHSTART -> changed(day -> day.withDayOfMonth(1));
            case MONTHEND -> changed(day -> day.withDayOfMonth(day.lengthOfMonth()));
            case MIN -> extreme(Math::min);
            case MAX -> extreme(Math::max);
            case DATE ->
                checked(
                        call.arguments().size() == 1
                                ? spelled(compiler.text(call.argument(0)))
                                : assembled(number(0), number(1), number(2)));
            default -> throw new IllegalStateException(call.operation() + " gives no date");
        };
    }

    NumberCode toNumber() {
        return switch (call.operation()) {
            case SUBTRACT -> between((later, earlier) -> later - earlier);
            case ARB -> between(StandardRoutines::workingDays);
            case YEAR -> part(day -> Days.digits(day) / 10_000);
            case MONTH -> part(day -> Days.digits(day) / 100 % 100);
            case QUARTER -> part(day -> (Days.digits(day) / 100 % 100 + 2) / 3);
            case DAY -> part(day -> Days.digits(day) % 100);
            case WEEKDAY -> part(StandardRoutines::weekday);
            case WEEK -> part(day -> LocalDate.ofEpochDay(day).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case DATE_DIGITS ->
                part(day -> Days.digits(day) % 100 * 10_000L
                        + Days.digits(day) / 100 % 100 * 100L
                        + Days.digits(day) / 10_000 % 100);
            default -> throw new IllegalStateException(call.operation() + " gives no number");
        };
    }

    private LongSupplier date(int argument) {
        return compiler.date(call.argument(argument));
    }

    private NumberCode number(int argument) {
        return compiler.number(call.argument(argument));
    }

    private LongSupplier moved(LongSupplier date, NumberCode days, long direction) {
        return checked(() -> {
            long day = date.getAsLong();
            return day == Scaled.EMPTY ? day : day + direction * days.count();
        });
    }

    private LongSupplier changed(UnaryOperator<LocalDate> change) {
        LongSupplier date = date(0);
        return () -> {
            long day = date.getAsLong();
            return day == Scaled.EMPTY
                    ? day
                    : change.apply(LocalDate.ofEpochDay(day)).toEpochDay();
        };
    }

    private LongSupplier checked(LongSupplier date) {
        Runnable noDate = compiler.warning(NO_DATE);
        return () -> {
            long day = date.getAsLong();
            if (day != Scaled.EMPTY && (day < Days.FIRST || day > Days.LAST)) {
                noDate.run();
                return Scaled.EMPTY;
            }
            return day;
        };
    }

    private static LongSupplier spelled(TextCode text) {
        return () -> {
            text.evaluate();
            // Both patterns have four-digit years, so no century is needed.
            return text.from == text.to
                    ? Scaled.EMPTY
                    : Math.min(
                            ISO.read(text.bytes, text.from, text.to, 0),
                            DOTTED.read(text.bytes, text.from, text.to, 0));
        };
    }

    private static LongSupplier assembled(NumberCode year, NumberCode month, NumberCode day) {
        return () -> Days.of(year.count(), month.count(), Math.min(day.count(), Short.MAX_VALUE));
    }

    private LongSupplier extreme(LongBinaryOperator better) {
        return call.arguments().stream()
                .map(compiler::date)
                .reduce((a, b) -> () -> better.applyAsLong(a.getAsLong(), b.getAsLong()))
                .orElseThrow();
    }

    private NumberCode between(LongBinaryOperator function) {
        LongSupplier first = date(0);
        LongSupplier second = date(1);
        return NumberCode.whole(() -> {
            long a = first.getAsLong();
            long b = second.getAsLong();
            return a == Scaled.EMPTY || b == Scaled.EMPTY ? 0 : function.applyAsLong(a, b);
        });
    }

    private NumberCode part(LongUnaryOperator function) {
        LongSupplier date = date(0);
        return NumberCode.whole(() -> {
            long day = date.getAsLong();
            return day == Scaled.EMPTY ? 0 : function.applyAsLong(day);
        });
    }
}
