package rapgen.engine.calc;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Operation;
import rapgen.definition.file.Storage;
import rapgen.definition.format.DateText;
import rapgen.definition.format.ValueType;
import rapgen.problem.Wording;
import rapgen.text.Unicode;
import rapgen.value.Scaled;

/** Compiles one call that gives text. */
final class TextFunctions {
    private final CalcCompiler compiler;
    private final Expression.Call call;

    TextFunctions(CalcCompiler compiler, Expression.Call call) {
        this.compiler = compiler;
        this.call = call;
    }

    static boolean startsCharacter(byte utf8) {
        return (utf8 & 0xC0) != 0x80;
    }

    TextCode compile() {
        return switch (call.operation()) {
            case ADD -> joined(text(0), text(1));
            case SUBSTRING -> substring(text(0), number(1), number(2));
            case CHAR -> character(number(0));
            case TRIM -> mapped(Unicode::strip);
            case UPPER -> mapped(text -> text.toUpperCase(Locale.ROOT));
            case LOWER -> mapped(text -> text.toLowerCase(Locale.ROOT));
            case NAVN -> mapped(StandardRoutines::givenNameFirst);
            case FND, CHECK, CHEX -> mapped(StandardRoutines.onDigits(call.operation(), compiler));
            case PADDED -> padded(number(1).count());
            case ZERO_FILLED -> zeroFilled(number(0), number(1).count());
            case MIN, MAX -> extreme(call.operation() == Operation.MAX ? 1 : -1);
            case REPLACE -> replaced(text(1), text(2));
            case PAD -> filled(number(1), call.arguments().size() == 3 ? text(2) : TextCode.of(() -> " "));
            case TEXT -> converted(call.argument(0));
            default -> throw new IllegalStateException(call.operation() + " gives no text");
        };
    }

    private TextCode text(int argument) {
        return compiler.text(call.argument(argument));
    }

    private NumberCode number(int argument) {
        return compiler.number(call.argument(argument));
    }

    private TextCode mapped(UnaryOperator<String> function) {
        TextCode operand = text(0);
        return TextCode.of(() -> function.apply(operand.string()));
    }

    private TextCode joined(TextCode left, TextCode right) {
        Bytes both = new Bytes();
        return new TextCode() {
            @Override
            public void evaluate() {
                left.evaluate();
                both.clear().add(left.bytes, left.from, left.to);
                right.evaluate();
                both.add(right.bytes, right.from, right.to);
                requireRoom(both.size());
                set(both.array(), 0, both.size());
            }
        };
    }

    /** The characters from one position to another, counted from 1, as far as the text has them. */
    private static TextCode substring(TextCode whole, NumberCode first, NumberCode last) {
        return new TextCode() {
            @Override
            public void evaluate() {
                whole.evaluate();
                int skipped = Math.max(1, first.count()) - 1;
                int start = after(whole, whole.from, skipped);
                set(whole.bytes, start, after(whole, start, Math.max(0, last.count()) - skipped));
            }
        };
    }

    private static int after(TextCode text, int start, int characters) {
        int at = start;
        for (int i = 0; i < characters && at < text.to; i++) {
            do {
                at++;
            } while (at < text.to && !startsCharacter(text.bytes[at]));
        }
        return at;
    }

    private void requireRoom(long length) {
        if (length > Storage.LONGEST_RECORD) {
            throw compiler.failure("a text has grown past 1 MB");
        }
    }

    private TextCode replaced(TextCode sought, TextCode replacement) {
        return mapped(text -> {
            String old = sought.string();
            if (old.isEmpty()) {
                return text;
            }
            String fresh = replacement.string();
            long found = ((long) text.length() - text.replace(old, "").length()) / old.length();
            requireRoom(text.length() + found * (fresh.length() - old.length()));
            return text.replace(old, fresh);
        });
    }

    /** A negative width fills before the text. */
    private TextCode filled(NumberCode width, TextCode filler) {
        return mapped(text -> {
            int wanted = width.count();
            String character = filler.string();
            if (character.codePointCount(0, character.length()) != 1) {
                throw compiler.failure("PAD fills with one character, but was given " + Wording.quote(character));
            }
            requireRoom(Math.abs(wanted));
            String filling = character.repeat(Math.max(0, Math.abs(wanted) - text.codePointCount(0, text.length())));
            return wanted < 0 ? filling + text : text + filling;
        });
    }

    private TextCode character(NumberCode number) {
        return TextCode.of(() -> {
            int code = number.count();
            if (code < 1 || code > Character.MAX_CODE_POINT || Character.getType(code) == Character.SURROGATE) {
                throw compiler.failure("CHAR takes the number of a Unicode character, but was given " + code);
            }
            return Character.toString(code);
        });
    }

    private TextCode padded(int width) {
        return mapped(text -> text + " ".repeat(Math.max(0, width - text.codePointCount(0, text.length()))));
    }

    private static TextCode zeroFilled(NumberCode number, int width) {
        return TextCode.of(() -> {
            BigDecimal whole = number.exact(0);
            String digits = whole.abs().toPlainString();
            String sign = whole.signum() < 0 ? "-" : "";
            return sign + "0".repeat(Math.max(0, width - sign.length() - digits.length())) + digits;
        });
    }

    private TextCode extreme(int direction) {
        List<TextCode> all = call.arguments().stream().map(compiler::text).toList();
        return new TextCode() {
            @Override
            public void evaluate() {
                TextCode best = all.get(0);
                best.evaluate();
                for (TextCode other : all.subList(1, all.size())) {
                    other.evaluate();
                    best = Arrays.compareUnsigned(other.bytes, other.from, other.to, best.bytes, best.from, best.to)
                                            * direction
                                    > 0
                            ? other
                            : best;
                }
                set(best.bytes, best.from, best.to);
            }
        };
    }

    private TextCode converted(Expression operand) {
        if (operand.type() == ValueType.TEXT) {
            return text(0);
        }
        if (operand.type() == ValueType.DATE) {
            LongSupplier date = compiler.date(operand);
            Function<LocalDate, String> spelling = call.arguments().size() == 1
                    ? LocalDate::toString
                    : DateText.parse(call.argument(1).toString())::write;
            return TextCode.of(() -> {
                long day = date.getAsLong();
                return day == Scaled.EMPTY ? "" : spelling.apply(LocalDate.ofEpochDay(day));
            });
        }
        NumberCode number = number(0);
        // A quotient has no decimals of its own, so it shows those that it needs.
        boolean trimmed = number.scale >= Scaled.DIGITS && !(operand instanceof Expression.ValueOf);
        return TextCode.of(
                () -> (trimmed ? number.exact(number.scale).stripTrailingZeros() : number.exact(number.scale))
                        .toPlainString());
    }
}
