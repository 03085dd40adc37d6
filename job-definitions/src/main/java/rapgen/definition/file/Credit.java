package rapgen.definition.file;

import java.util.Locale;

/** The sign of an amount that is marked {@code CR}. One that is marked {@code DR} or {@code DB} has the other. */
public enum Credit {
    NEGATIVE,
    POSITIVE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
