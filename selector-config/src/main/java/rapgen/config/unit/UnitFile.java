package rapgen.config.unit;

import java.time.LocalDate;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** A file name within a logical unit. It may hold dates that are not yet filled in, and with a * it stands for several files. */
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

    public boolean isDated() {
        return name.contains("{#");
    }

    public boolean isPattern() {
        return name.contains("*");
    }

    /** Whether it stands for a file that lies right in a unit's folder. */
    public boolean covers(UnitFile file) {
        return unit == file.unit && (isPattern() ? Wildcard.matches(name, file.name) : name.equals(file.name));
    }

    /** With its dates filled in. */
    public UnitFile on(LocalDate today, LocalDate asOf) {
        return isDated() ? new UnitFile(unit, DatesInName.filled(name, today, asOf)) : this;
    }

    /** The pattern that its names of all days match. */
    public UnitFile onAnyDay() {
        return new UnitFile(unit, DatesInName.ofAnyDay(name));
    }

    @Override
    public String toString() {
        return unit + "/" + name;
    }
}
