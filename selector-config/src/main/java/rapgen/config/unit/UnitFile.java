package rapgen.config.unit;

import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;

/** A file name within a logical unit. */
public record UnitFile(int unit, String name) {
    /** Takes {@code 9/orders.csv}. */
    public static UnitFile parse(String text) {
        if (!text.matches("0?[0-9]/\\P{Cc}+")) {
            throw new WrongCall(
                    Wording.quote(text) + " does not start with a logical unit, 0 to 9, and a slash: 9/orders.csv.");
        }
        int slash = text.indexOf('/');
        return new UnitFile(text.charAt(slash - 1) - '0', text.substring(slash + 1));
    }

    @Override
    public String toString() {
        return unit + "/" + name;
    }
}
