package rapgen.engine.source.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import rapgen.definition.format.ValueType;

/** What a cell holds. It is spelled for the type of field that reads it: a number with a point, a date as ISO. */
sealed interface SheetValue
        permits TimeCell,
                SheetValue.Text,
                SheetValue.Numeric,
                SheetValue.Failed,
                SheetValue.Unsaved,
                SheetValue.Merged {
    String text(ValueType type);

    /** Its characters, as the limit on a row counts them. */
    default int length() {
        return 1;
    }

    default boolean isBlank() {
        return false;
    }

    default boolean isNumber() {
        return false;
    }

    record Text(String text) implements SheetValue {
        static final Text EMPTY = new Text("");

        @Override
        public String text(ValueType type) {
            return text;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public boolean isBlank() {
            return text.isBlank();
        }
    }

    /** @param asCode shows the digits in a text field */
    record Numeric(BigDecimal number, UnaryOperator<String> asCode) implements SheetValue {
        /** A spreadsheet keeps 15 digits. Any after those are left over from binary arithmetic. */
        static final MathContext KEPT = new MathContext(15, RoundingMode.HALF_UP);

        private static final BigDecimal EXACT_IN_DOUBLE = BigDecimal.valueOf(1L << 53);
        private static final int WIDEST_EXPONENT = 400;
        private static final int LONGEST = 100;

        /** Throws {@link NumberFormatException} for what no spreadsheet can hold. */
        static BigDecimal parse(String text) {
            BigDecimal number = text.length() > LONGEST ? null : new BigDecimal(text.strip());
            if (number == null || Math.abs((long) number.scale()) > WIDEST_EXPONENT) {
                throw new NumberFormatException();
            }
            // With an exponent it is a printed double, and past 2^53 not even a double's whole digits are all true.
            boolean inexact = number.abs().compareTo(EXACT_IN_DOUBLE) > 0 && (text.contains("E") || text.contains("e"));
            return inexact ? number.round(KEPT) : number;
        }

        static String digits(BigDecimal number) {
            return (number.scale() > 0 ? number.round(KEPT) : number)
                    .stripTrailingZeros()
                    .toPlainString();
        }

        @Override
        public String text(ValueType type) {
            return type == ValueType.NUMBER ? digits(number) : asCode.apply(digits(number));
        }

        @Override
        public boolean isNumber() {
            return true;
        }

        /** Whether it is so long that a spreadsheet has put zeros for its last digits. */
        boolean isShortened() {
            return number.precision() - number.scale() > KEPT.getPrecision()
                    && number.stripTrailingZeros().scale() < 0;
        }
    }

    /** A formula's error, such as #DIV/0!. */
    record Failed(String error) implements SheetValue {
        @Override
        public String text(ValueType type) {
            return error;
        }

        @Override
        public int length() {
            return error.length();
        }
    }

    /** A formula whose result was not saved. */
    record Unsaved() implements SheetValue {
        @Override
        public String text(ValueType type) {
            return "";
        }
    }

    /** A lower part of a merged cell. It repeats text and dates, but a number counts only in the top row. */
    record Merged(SheetValue top) implements SheetValue {
        @Override
        public String text(ValueType type) {
            return type == ValueType.NUMBER ? "" : top.text(type);
        }

        @Override
        public int length() {
            return top.length();
        }

        @Override
        public boolean isBlank() {
            return true;
        }

        @Override
        public boolean isNumber() {
            return top.isNumber();
        }
    }
}
