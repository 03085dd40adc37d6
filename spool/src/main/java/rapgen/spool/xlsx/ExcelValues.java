package rapgen.spool.xlsx;

import java.time.LocalDate;
import java.util.HexFormat;
import java.util.regex.Pattern;
import rapgen.config.system.Language;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** What Excel can hold, and how it spells formats and text. */
final class ExcelValues {
    static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_NAME = 31;
    private static final int DIGITS = 15;
    private static final long LEAST_TOO_LONG = Scaled.powerOfTen(DIGITS);

    /** Excel counts a 29 February 1900, so programs disagree on the days before it. */
    private static final long FIRST_DAY = LocalDate.of(1900, 3, 1).toEpochDay();

    /** What XML cannot hold or would change, and text that a reader would take for the escape of such a character. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private ExcelValues() {}

    /** Whether Excel keeps a value that is not empty as it is. */
    static boolean fits(Values values, int slot, Format format) {
        long value = values.get(slot);
        return switch (format.type()) {
            case DATE -> value >= FIRST_DAY;
            case NUMBER ->
                Math.abs(value) < LEAST_TOO_LONG
                        || values.decimal(slot, format.decimals())
                                        .stripTrailingZeros()
                                        .precision()
                                <= DIGITS;
            default ->
                values.textTo(slot) - values.textFrom(slot) <= LONGEST_TEXT
                        || values.text(slot).length() <= LONGEST_TEXT;
        };
    }

    /** A cell's text, ready for XML. */
    static String text(String text) {
        String kept = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
        return isPlain(kept)
                ? kept
                : xml(TO_ESCAPE
                        .matcher(kept)
                        .replaceAll(found -> "_x"
                                + HexFormat.of()
                                        .withUpperCase()
                                        .toHexDigits(found.group().charAt(0)) + "_"));
    }

    static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next < ' ' || next >= '\uFFFE' || next == '_' || next == '&' || next == '<' || next == '>') {
                return false;
            }
        }
        return true;
    }

    static String numberFormat(Table.Column column, Language language) {
        if (column.format() instanceof Format.Numeric number) {
            String digits = (number.grouped() ? "#,##0" : "0")
                    + (number.decimals() > 0 ? "." + "0".repeat(Math.min(30, number.decimals())) : "");
            return column.zeroSuppress() ? digits + ";-" + digits + ";;@" : digits;
        }
        return column.format().type() == ValueType.TEXT
                ? "@"
                : language.dayFirst() ? "dd\\.mm\\.yyyy" : "yyyy\\-mm\\-dd";
    }

    /** A sheet's name has at most 31 characters. From 2, its number is part of it. */
    static String sheetName(String title, int number) {
        String ending = number == 1 ? "" : " (" + number + ")";
        String name = Glyphs.printable(title)
                .replaceAll("[\\[\\]:*?/\\\\'\\uFFFE\\uFFFF]", " ")
                .strip();
        while (name.length() + ending.length() > LONGEST_NAME) {
            name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
        }
        return (name.isEmpty() || name.equalsIgnoreCase("History") ? name + "_" : name.strip()) + ending;
    }
}
