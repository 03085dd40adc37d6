package rapgen.engine.source.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A workbook's cells as text. */
final class SheetCells {
    /** A spreadsheet keeps 15 digits. Any after those are left over from binary arithmetic. */
    private static final MathContext KEPT = new MathContext(15, RoundingMode.HALF_UP);

    private static final int LAST_DAY = 2_958_465;
    private static final int WIDEST_EXPONENT = 400;
    private static final Pattern NOT_CODES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");

    private SheetCells() {}

    static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number) || Math.abs(number.scale()) > WIDEST_EXPONENT) {
            return cell.getText();
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        if (isDate(cell.getDataFormatId(), format) && number.intValue() >= 1 && number.intValue() <= LAST_DAY) {
            return cell.asDate().toLocalDate().toString();
        }
        String digits = (number.scale() > 0 ? number.round(KEPT) : number)
                .stripTrailingZeros()
                .toPlainString();
        // The format 00000 is how a spreadsheet keeps the leading zeros of a code.
        return format.matches("0+") && digits.matches("[0-9]+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }

    static boolean isNumber(@Nullable Cell cell) {
        return cell != null && cell.getValue() instanceof BigDecimal;
    }

    /** The built-in formats 14 to 17 and 22 are dates (ECMA-376, 18.8.30); any other is one if it shows a day or year. */
    private static boolean isDate(@Nullable Integer id, String format) {
        return (id != null && ((id >= 14 && id <= 17) || id == 22))
                || NOT_CODES.matcher(format).replaceAll("").matches("(?is).*[dy].*");
    }
}
