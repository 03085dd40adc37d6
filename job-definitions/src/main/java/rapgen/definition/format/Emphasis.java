package rapgen.definition.format;

/** How a stretch of a definition's own text is set. A spool file stores the name. */
public enum Emphasis {
    BOLD,
    TITLE,
    /** Small and grey, for a label beside its value or for small print. */
    QUIET
}
