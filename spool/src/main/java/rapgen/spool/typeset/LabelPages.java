package rapgen.spool.typeset;

import static rapgen.config.style.Style.MM;

import java.io.IOException;
import java.util.List;
import rapgen.config.style.Style;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.Strip;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.PageRules;
import rapgen.spool.layout.RowShape;
import rapgen.spool.page.PageRange;

/** Sets letters as labels, from left to right and then down. A sheet of labels has no letterhead. */
final class LabelPages {
    private static final double SMALLEST_TYPE = 5;

    private final SpoolFile file;
    private final Style.LabelSheet sheet;
    private final Theme theme;
    private final Paragraphs paragraphs;

    /** What is left blank within a label's edge, since no printer hits it exactly. */
    private final double across;

    private final double down;

    LabelPages(SpoolFile file, Style style, PageArea area, Theme theme, Paragraphs paragraphs) {
        PageRules.Labels own = file.layout().rules().labels();
        this.file = file;
        this.sheet = style.labels() != null
                ? style.labels()
                : new Style.LabelSheet(
                        own.across(),
                        own.down(),
                        (double) area.paperWidth() / own.across(),
                        (double) area.paperHeight() / own.down(),
                        0,
                        0,
                        0,
                        0);
        this.theme = theme;
        this.paragraphs = paragraphs;
        this.across = Math.min(6 * MM, sheet.width() * 0.09);
        this.down = Math.min(4 * MM, sheet.height() * 0.1);
    }

    /** Gives the number of the last page that it reached. */
    long layOut(PageRange range, PageTarget target) throws IOException {
        int onSheet = sheet.across() * sheet.down();
        long labels = 0;
        Canvas canvas = null;
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = file.layout().shapes().get(rows.shape());
            if (shape.role() != RowShape.Role.LETTER) {
                continue;
            }
            long page = labels / onSheet + 1;
            int place = (int) (labels++ % onSheet);
            if (place == 0) {
                if (canvas != null) {
                    target.end();
                }
                if (page > range.last() || !target.wantsMore()) {
                    return page;
                }
                target.reach(page);
                canvas = range.contains(page) ? target.start(page) : null;
            }
            Strip label = label(shape, new Paragraphs.Filling(shape, rows.values()));
            int row = place / sheet.across();
            if (canvas != null) {
                label.draw(
                        canvas,
                        sheet.left() + place % sheet.across() * (sheet.width() + sheet.gapAcross()) + across,
                        sheet.top() + row * (sheet.height() + sheet.gapDown()) + (sheet.height() - label.height()) / 2);
            }
        }
        if (canvas != null) {
            target.end();
        }
        return (labels + onSheet - 1) / onSheet;
    }

    /** In the largest type in which it fits. */
    private Strip label(RowShape shape, Paragraphs.Filling filling) {
        for (double size = theme.em() * Composer.LETTER_SIZE; size >= SMALLEST_TYPE; size -= 0.5) {
            List<Strip> lines = paragraphs.set(
                    shape.caption(), filling, theme.voice(size / theme.em(), 1.4), sheet.width() - 2 * across);
            while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
                lines.remove(lines.size() - 1);
            }
            Strip label = new Strip().append(lines);
            if (label.height() <= sheet.height() - 2 * down) {
                return label;
            }
        }
        throw new RunFailure("the label " + Wording.quote(paragraphs.plain(shape.caption(), filling))
                + " does not fit, even in small type. Shorten its text, or use larger labels.");
    }
}
