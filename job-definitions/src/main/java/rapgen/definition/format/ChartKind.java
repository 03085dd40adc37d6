package rapgen.definition.format;

import java.util.Locale;

/** How a chart draws totals. A spool file stores the name. */
public enum ChartKind {
    /** With several series, the bars are stacked. */
    BAR,
    LINE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
