package rapgen.spool.drawing;

import rapgen.config.style.StyleFile;

/** A surface to draw on. Positions are in points from its top left corner, colours are 0xRRGGBB, and text lies over shapes. */
public interface Canvas {
    /** Which part of a text stands at its position. */
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    /** One line without control characters, in the order in which it is read. */
    void text(String text, double x, double baseline, Align align, TextStyle style);

    void box(double x, double top, double width, double height, int color);

    /**
     * A line through points, given as x, y, x, y and so on.
     *
     * @param dash the length of its dashes; 0 for none
     */
    void line(double[] points, double thickness, double dash, int color);

    /** A style's logo or stationery, stretched to a box. */
    default void artwork(StyleFile file, double x, double top, double width, double height) {}

    /** Something that is drawn the same on many pages, and so may be stored once. */
    default void repeated(Drawing drawing) {
        drawing.drawOn(this);
    }

    /** Something with a fixed place. */
    interface Drawing {
        void drawOn(Canvas canvas);
    }
}
