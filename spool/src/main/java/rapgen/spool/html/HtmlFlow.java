package rapgen.spool.html;

import java.util.ArrayList;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.config.style.Style;
import rapgen.config.system.Language;
import rapgen.spool.chart.ChartData;
import rapgen.spool.chart.Charts;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.UnpagedText;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/**
 * Turns rows into documents. Each letter, each part of a burst and each group that starts a page is one. What concerns
 * several addressees gets a document of its own.
 */
final class HtmlFlow {
    private static final int NO_DOCUMENTS = Integer.MAX_VALUE;

    private final Layout layout;
    private final Medium medium;
    private final Bytes out;
    private final HtmlText text;
    private final HtmlLetterhead letterhead;
    private final Charts charts;
    private final int documentLevel;
    private final boolean isLabels;

    /** Whether documents differ in their headings or go to different people. */
    private final boolean personal;

    /** Headings wait for their group's first row, which may be in another document. */
    private final List<Heading> headings = new ArrayList<>();

    /** A report that is one document opens with the charts of its whole. */
    private final List<ChartData> chartsOnTop;

    private HtmlTable table;
    private boolean anyPartStart;
    private Open open = Open.NOTHING;
    private boolean documentEnded;

    private record Heading(String html, int level) {}

    private enum Open {
        NOTHING,
        ADDRESSED,
        OVERALL
    }

    HtmlFlow(SpoolFile file, Style style, Medium medium, Bytes out) {
        this.layout = file.layout();
        this.medium = medium;
        this.out = out;
        this.text = new HtmlText(medium);
        this.letterhead = new HtmlLetterhead(layout, style, medium);
        this.charts = new Charts(layout);
        this.documentLevel = layout.documentLevel().orElse(NO_DOCUMENTS);
        this.isLabels = layout.rules().labels().across() > 0;
        this.personal = documentLevel != NO_DOCUMENTS
                && (layout.isBurst() || !layout.pageCells().isEmpty());
        this.table = new HtmlTable(layout, 0, layout.title(), medium, out);
        this.chartsOnTop = documentLevel == NO_DOCUMENTS ? chartsOfAll(file) : List.of();
        out.add(medium.start());
    }

    private static List<ChartData> chartsOfAll(SpoolFile file) {
        Charts all = new Charts(file.layout());
        for (SpoolFile.Rows rows = file.rows(); !file.layout().extras().charts().isEmpty() && rows.next(); ) {
            RowShape shape = file.layout().shapes().get(rows.shape());
            if (all.wants(shape)) {
                all.take(shape, rows.values());
            }
        }
        return all.finish();
    }

    void add(RowShape shape, Values values) {
        row(shape, values);
        for (ChartData chart : charts.take(shape, values)) {
            after(shape.level(), medium.chart(chart));
        }
    }

    void finish() {
        // A part that is read alone starts after its PART_START, and has only its own share of such a chart.
        if (documentLevel != NO_DOCUMENTS && layout.isBurst() == anyPartStart) {
            charts.finish().forEach(chart -> after(NO_DOCUMENTS, medium.chart(chart)));
        }
        if (open == Open.NOTHING) {
            enter(Open.OVERALL);
        }
        letterhead.settle();
        end();
    }

    /** Ends before the last row, with a line that says so. */
    void cut() {
        table.close();
        String notice = "<p" + medium.look("notice") + ">"
                + Medium.escaped(layout.language().text(Language.Phrase.REST_ATTACHED)) + "</p>\n";
        if (open == Open.NOTHING) {
            enter(Open.OVERALL);
        }
        out.add(notice);
        end();
    }

    private void row(RowShape shape, Values values) {
        switch (shape.role()) {
            case PAGE_VALUES -> letterhead.expect(values);
            case PART_START -> {
                documentEnded = true;
                anyPartStart = true;
            }
            case GROUP_START -> {
                documentEnded |= shape.newPage();
                if (!shape.caption().isEmpty()) {
                    headings.add(new Heading(text.inCell(filled(shape, values)), shape.level()));
                }
            }
            case LINE -> {
                if (shape.table() == 0) {
                    startContent();
                }
                table.line(shape, values);
            }
            case TOTAL, GRAND_TOTAL -> {
                enterFor(shape.table() == 0 ? shape.level() : NO_DOCUMENTS);
                table.total(shape, values, text.inCell(filled(shape, values)));
            }
            case GROUP_END -> table.endRowGroup();
            case TABLE_START -> {
                enterFor(NO_DOCUMENTS);
                table.close();
                table = new HtmlTable(
                        layout, shape.table(), shape.label(values, new ValuePrinter(layout.language())), medium, out);
            }
            case LETTER -> {
                documentEnded |= !isLabels;
                startContent();
                out.add("<div" + medium.look(isLabels ? "label" : "block") + ">"
                        + text.paragraphs(filled(shape, values)) + "</div>\n");
            }
            case NOTE ->
                after(
                        shape.level() == 0 ? NO_DOCUMENTS : shape.level(),
                        "<div" + medium.look("after") + ">" + text.paragraphs(filled(shape, values)) + "</div>\n");
            default -> {
                // The other rows print nothing, or belong to pages.
            }
        }
    }

    /** What follows a level's group stays within the table, if that goes on. */
    private void after(int level, String html) {
        enterFor(level);
        if (level < documentLevel && table.isOpen()) {
            table.between(html);
        } else {
            table.close();
            out.add(html);
        }
    }

    private void startContent() {
        enter(Open.ADDRESSED);
        letterhead.settle();
        for (Heading heading : headings) {
            table.heading(heading.html(), heading.level() > layout.lowestLevel() + 1);
        }
        headings.clear();
    }

    private void enterFor(int level) {
        enter(personal && level > documentLevel ? Open.OVERALL : Open.ADDRESSED);
    }

    private void enter(Open wanted) {
        if (open == wanted && !documentEnded) {
            return;
        }
        endDocument();
        open = wanted;
        documentEnded = false;
        letterhead.settle();
        out.add("<article" + medium.look("doc") + ">\n"
                + (isLabels
                        ? medium.unseenTitle() + "<div" + medium.look("labels") + ">\n"
                        : letterhead.top(open == Open.ADDRESSED)));
        chartsOnTop.forEach(chart -> out.add(medium.chart(chart)));
    }

    private void endDocument() {
        table.close();
        if (open != Open.NOTHING) {
            out.add((isLabels ? "</div>\n" : letterhead.bottom(open == Open.ADDRESSED)) + "</article>\n");
        }
    }

    private void end() {
        endDocument();
        out.add(medium.end());
    }

    private UnpagedText filled(RowShape shape, Values values) {
        return UnpagedText.of(shape.caption(), shape.cells(), values, layout.language());
    }
}
