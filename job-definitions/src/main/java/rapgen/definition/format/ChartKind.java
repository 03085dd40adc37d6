package rapgen.definition.format;

/** How a chart draws totals. A spool file stores the name. */
public enum ChartKind {
    /** With several series, the bars are stacked. */
    BAR,
    LINE
}
