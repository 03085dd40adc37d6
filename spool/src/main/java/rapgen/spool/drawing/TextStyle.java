package rapgen.spool.drawing;

/** A face in a size, in points, and a colour. */
public record TextStyle(Face face, double size, int color) {
    private static final double LEADING = 1.3;

    /** From the top of a line to its baseline, so that capitals stand in its middle. */
    private static final double BASELINE = 0.98;

    public double width(String text) {
        return face.width(text) * size / TrueType.EM;
    }

    /** The height of a line. */
    public double leading() {
        return size * LEADING;
    }

    public double baseline() {
        return size * BASELINE;
    }

    public TextStyle sized(double newSize) {
        return new TextStyle(face, newSize, color);
    }

    public TextStyle colored(int newColor) {
        return new TextStyle(face, size, newColor);
    }

    public TextStyle in(Face newFace) {
        return new TextStyle(newFace, size, color);
    }

    /** The text, or as much of its start as fits a width with an ellipsis. */
    public String shortened(String text, double room) {
        return width(text) <= room
                ? text
                : text.substring(0, LineBreaks.fitting(text, 0, this, room - width("…")))
                                .stripTrailing()
                        + "…";
    }
}
