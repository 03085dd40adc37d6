package rapgen.definition.file;

import java.util.Locale;

/** How the types {@code float} and {@code double} lie in their bytes. */
public enum FloatForm {
    /** IBM's hexadecimal floating point. */
    HEX,
    IEEE,
    IEEE_LITTLE_ENDIAN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
