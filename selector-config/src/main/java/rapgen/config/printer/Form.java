package rapgen.config.printer;

import java.util.Locale;

/** The paper in a printer. Positions count from 0 and include both ends. */
public record Form(int start, int end, int lines) {
    public static final int LEAST_LINES = 6;
    public static final int MOST = 999;
    private static final int LEAST_WIDTH = 20;

    public Form {
        if (start < 0 || end > MOST || end - start + 1 < LEAST_WIDTH) {
            throw new IllegalArgumentException("a form needs at least " + LEAST_WIDTH
                    + " positions from start to end, and ends at " + MOST + " at most.");
        }
        if (lines < LEAST_LINES || lines > MOST) {
            throw new IllegalArgumentException("a form has from " + LEAST_LINES + " to " + MOST + " lines.");
        }
    }

    /** Takes three digits each for start, end and lines. */
    public static Form parse(String text) {
        if (!text.matches("[0-9]{9}")) {
            throw new IllegalArgumentException(
                    "a form is nine digits, three each for start position, end position and lines: \"000131072\".");
        }
        return new Form(
                Integer.parseInt(text, 0, 3, 10), Integer.parseInt(text, 3, 6, 10), Integer.parseInt(text, 6, 9, 10));
    }

    public int width() {
        return end - start + 1;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%03d%03d%03d", start, end, lines);
    }
}
