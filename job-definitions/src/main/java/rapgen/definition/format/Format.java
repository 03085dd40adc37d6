package rapgen.definition.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.problem.Wording;

/** A field's format. It decides printing and rounding, and never cuts a value. Its string is its spelling. */
public sealed interface Format {
    int MOST_DIGITS = 38;
    int LONGEST_TEXT = 32_000;

    ValueType type();

    /** The print positions that a value within the format takes. */
    int width();

    default int decimals() {
        return 0;
    }

    static Format parse(String spelling) {
        String text = spelling.replace(" ", "");
        if (text.equalsIgnoreCase("date")) {
            return date();
        }
        if (text.matches("[0-9]{1,6}")) {
            return new Text(Integer.parseInt(text));
        }
        Matcher number = Numeric.SPELLING.matcher(text);
        if (!number.matches()) {
            throw new IllegalArgumentException(Wording.quote(spelling)
                    + " is not a format. Write \"20\" for text, \"6,2\" or \"3,\" for a number, or date.");
        }
        String decimals = number.group(3);
        return new Numeric(
                Integer.parseInt(number.group(2)),
                decimals == null || decimals.isEmpty() ? 0 : Integer.parseInt(decimals),
                number.group(1).contains("-"),
                number.group(1).contains(","));
    }

    static Format date() {
        return new Date();
    }

    static Format whole(int digits) {
        return new Numeric(digits, 0, false, false);
    }

    /** Text of so many characters. */
    record Text(int width) implements Format {
        public Text {
            if (width < 1 || width > LONGEST_TEXT) {
                throw new IllegalArgumentException("a text format has from 1 to " + LONGEST_TEXT + " characters.");
            }
        }

        @Override
        public ValueType type() {
            return ValueType.TEXT;
        }

        @Override
        public String toString() {
            return Integer.toString(width);
        }
    }

    /** A number with {@code digits} before the point and {@code decimals} after it. */
    record Numeric(int digits, int decimals, boolean signed, boolean grouped) implements Format {
        private static final Pattern SPELLING = Pattern.compile("(-,|,-|-|,|)([0-9]{1,3})(?:,([0-9]{0,3}))?");

        public Numeric {
            if (digits < 0 || decimals < 0 || digits + decimals < 1 || digits + decimals > MOST_DIGITS) {
                throw new IllegalArgumentException("a number format has from 1 to " + MOST_DIGITS + " digits.");
            }
        }

        @Override
        public ValueType type() {
            return ValueType.NUMBER;
        }

        @Override
        public int width() {
            int whole = Math.max(1, digits);
            return (signed ? 1 : 0) + whole + (grouped ? (whole - 1) / 3 : 0) + (decimals > 0 ? decimals + 1 : 0);
        }

        @Override
        public String toString() {
            return (signed ? "-" : "") + (grouped ? "," : "") + digits + "," + (decimals > 0 ? decimals : "");
        }
    }

    /** A day. */
    record Date() implements Format {
        @Override
        public ValueType type() {
            return ValueType.DATE;
        }

        @Override
        public int width() {
            return "2026-12-31".length();
        }

        @Override
        public String toString() {
            return "date";
        }
    }
}
