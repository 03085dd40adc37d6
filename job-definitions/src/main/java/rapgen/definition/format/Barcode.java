package rapgen.definition.format;

import java.util.Locale;

/** A way to print a value for a scanner. A spool file stores the name. */
public enum Barcode {
    QR,
    CODE128;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
