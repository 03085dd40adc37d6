package rapgen.definition.format;

import java.util.Locale;

/** What a highlight means. The style gives its colour, and a spool file stores the name. */
public enum Tone {
    GOOD,
    WARNING,
    BAD,
    /** Bold, with no colour. */
    STRONG;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
