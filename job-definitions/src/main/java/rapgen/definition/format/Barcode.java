package rapgen.definition.format;

/** A way to print a value for a scanner. A spool file stores the name. */
public enum Barcode {
    QR,
    CODE128
}
