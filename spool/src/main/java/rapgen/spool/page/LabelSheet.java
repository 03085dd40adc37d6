package rapgen.spool.page;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.PageRules;
import rapgen.spool.layout.RowShape;
import rapgen.text.Glyphs;
import rapgen.value.Values;

/** Puts letters on a page as labels: from left to right, and then down. */
final class LabelSheet {

    private final int across;
    private final int down;
    private final int width;
    private final int height;
    private final CaptionPrinter captions;
    private final PageFlow flow;
    private final List<List<String>> row = new ArrayList<>();
    private long rows;

    LabelSheet(Layout layout, int formWidth, int pageLength, PageFlow flow) {
        PageRules.Labels labels = layout.rules().labels();
        this.across = labels.across();
        this.down = labels.down();
        this.width = labels.width() > 0 ? labels.width() : formWidth / across;
        this.height = labels.height() > 0 ? labels.height() : pageLength / down;
        if (width < 2 || height < 1 || across * width > formWidth || down * height > pageLength) {
            throw new RunFailure(
                    across + " by " + down + " labels do not fit a page of " + formWidth + " positions and "
                            + pageLength + " lines. Choose a larger form, or mend \"labels\" or \"page-length\".");
        }
        // One position keeps neighbours apart.
        this.captions = new CaptionPrinter(layout.language(), width - 1, width - 1);
        this.flow = flow;
    }

    void add(RowShape letter, Values values) throws IOException {
        List<String> lines = new ArrayList<>(captions.lines(letter.caption(), letter.cells(), values));
        while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
            lines.remove(lines.size() - 1);
        }
        if (lines.size() > height) {
            throw new RunFailure("the label that starts " + Wording.quote(lines.get(0)) + " takes " + lines.size()
                    + " lines of " + (width - 1) + " positions, but a label has only " + height
                    + ". Shorten its text, or have fewer labels on a page.");
        }
        row.add(lines);
        if (row.size() == across) {
            finishRow();
        }
    }

    void finishRow() throws IOException {
        if (row.isEmpty()) {
            return;
        }
        if (rows++ % down == 0) {
            flow.startNewPage();
        }
        flow.place(Lines.of(IntStream.range(0, height)
                .mapToObj(line -> row.stream()
                        .map(label -> Glyphs.padded(line < label.size() ? label.get(line) : "", width, false))
                        .collect(joining()))
                .toList()));
        row.clear();
    }
}
