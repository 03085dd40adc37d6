package rapgen.config.style;

import java.math.BigDecimal;
import java.math.RoundingMode;
import rapgen.config.yaml.Entry;

/** Lengths as a style spells them, and as points. */
final class Lengths {
    private Lengths() {}

    static double read(Entry entry) {
        String text = entry.matching(
                "0|[0-9]{1,4}(\\.[0-9]{1,5})? ?(mm|cm|in|pt)", "a length such as 20mm, 2cm, 0.75in or 12pt");
        if (text.equals("0")) {
            return 0;
        }
        double number = Double.parseDouble(text.substring(0, text.length() - 2));
        return switch (text.substring(text.length() - 2)) {
            case "mm" -> number * Style.MM;
            case "cm" -> number * 10 * Style.MM;
            case "in" -> number * 72;
            default -> number;
        };
    }

    /** For a message: "12.5 mm". */
    static String inMillimetres(double points) {
        return BigDecimal.valueOf(points / Style.MM)
                        .setScale(1, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                + " mm";
    }
}
