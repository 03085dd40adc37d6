package rapgen.spool.pdf;

import rapgen.config.printer.PaperSize;

/**
 * Where lines stand on the paper, in points.
 *
 * @param size of the font
 * @param leading from one line to the next
 */
record Sheet(int width, int height, double size, double leading, double left) {
    private static final int MARGIN = 30;
    private static final int LARGEST_SIZE = 11;
    private static final double TIGHTEST = 1.15;
    private static final double LOOSEST = 1.45;

    /** The most positions that are still easy to read on upright paper. */
    private static final int NOT_WIDE = 100;

    /** The paper is turned if the lines are wide and that gives larger type. */
    static Sheet fit(PaperSize paper, int indent, int positions, int lines) {
        Sheet upright = on(paper.width(), paper.height(), indent, positions, lines);
        Sheet turned = on(paper.height(), paper.width(), indent, positions, lines);
        return indent + positions > NOT_WIDE && turned.size > upright.size ? turned : upright;
    }

    private static Sheet on(int width, int height, int indent, int positions, int lines) {
        double advance = Monospace.ADVANCE / 1000.0;
        double perLine = (height - 2.0 * MARGIN) / lines;
        double size = Math.min(
                LARGEST_SIZE,
                Math.min((width - 2.0 * MARGIN) / (Math.max(1, indent + positions) * advance), perLine / TIGHTEST));
        double left = width > height ? (width - (indent + positions) * advance * size) / 2 : MARGIN;
        return new Sheet(width, height, size, Math.min(perLine, size * LOOSEST), left + indent * advance * size);
    }

    /** The upper edge of a line, counted from 0. */
    double top(int line) {
        return height - MARGIN - line * leading;
    }
}
