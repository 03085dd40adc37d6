package rapgen.definition.file;

import java.util.Locale;

/** Where a zoned number has its sign: in its last or first digit, or in a character of its own. */
public enum Sign {
    TRAILING,
    LEADING,
    TRAILING_SEPARATE,
    LEADING_SEPARATE;

    public static Sign of(boolean leading, boolean separate) {
        return separate ? (leading ? LEADING_SEPARATE : TRAILING_SEPARATE) : leading ? LEADING : TRAILING;
    }

    public boolean isLeading() {
        return this == LEADING || this == LEADING_SEPARATE;
    }

    public boolean isSeparate() {
        return this == TRAILING_SEPARATE || this == LEADING_SEPARATE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
