package rapgen.spool.typeset;

import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;

/** The paper, and the edges of what is printed on it, in points from its top left. */
record PageArea(int paperWidth, int paperHeight, double left, double top, double right, double bottom) {
    /** With an address, the text lines up with that, unless the margin is wider. */
    static PageArea of(Style style, PaperSize paper, boolean landscape, boolean addressed) {
        int width = landscape ? paper.height() : paper.width();
        int height = landscape ? paper.width() : paper.height();
        Style.Page page = style.page();
        double left = addressed
                ? Math.max(page.left(), AddressWindow.of(style.envelope()).left())
                : page.left();
        return new PageArea(width, height, left, page.top(), width - page.right(), height - page.bottom());
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }
}
