package rapgen.spool.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.Language;
import rapgen.definition.format.ChartKind;

/**
 * What one chart shows.
 *
 * @param decimals those of its values on the page
 */
public record ChartData(
        ChartKind kind, String title, List<String> series, List<Point> points, int decimals, Language language) {

    /**
     * One group, or the others together.
     *
     * @param values one for each series; null where the group has none
     */
    public record Point(String label, List<@Nullable BigDecimal> values, boolean others) {
        public BigDecimal sum() {
            return values.stream().filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        /** The sum of its values that have a sign. */
        double reach(int sign) {
            return values.stream()
                    .filter(Objects::nonNull)
                    .filter(value -> value.signum() == sign)
                    .mapToDouble(BigDecimal::doubleValue)
                    .sum();
        }
    }

    public String spelt(BigDecimal number, int places) {
        DecimalFormatSymbols marks = new DecimalFormatSymbols(Locale.ROOT);
        marks.setDecimalSeparator(language.decimalMark());
        marks.setGroupingSeparator(language.thousandsMark());
        DecimalFormat format = new DecimalFormat("#,##0", marks);
        format.setMinimumFractionDigits(places);
        format.setMaximumFractionDigits(places);
        return format.format(number.setScale(places, RoundingMode.HALF_UP));
    }
}
