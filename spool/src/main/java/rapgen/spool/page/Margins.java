package rapgen.spool.page;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** The heading and footing of pages, and the values that they show. */
final class Margins {
    private final Layout layout;
    private final CaptionPrinter captions;
    private long pageCount;
    private final boolean hasFooting;
    private final List<RowShape.Cell> cells;
    private final RowCodec codec;
    /** As of the row that is about to be placed. */
    private final Values coming;
    /** As of the last row on the page. */
    private final Values placed;

    private final CaptionCache heading;
    private final CaptionCache comingFooting;
    private final CaptionCache placedFooting;
    private boolean changed;
    private int footingHeight = -1;
    private long footingPage;

    Margins(Layout layout, CaptionPrinter captions, long pageCount) {
        this.layout = layout;
        this.captions = captions;
        this.pageCount = pageCount;
        this.hasFooting = !layout.footing().isEmpty();
        this.cells = layout.pageCells();
        this.codec = new RowCodec(
                IntStream.range(0, cells.size()).toArray(),
                cells.stream().map(RowShape.Cell::format).toList());
        this.coming = new Values(cells.size());
        this.placed = new Values(cells.size());
        this.heading = new CaptionCache(this::layOutHeading);
        this.comingFooting = new CaptionCache(page -> layOutFooting(coming, page));
        this.placedFooting = new CaptionCache(page -> layOutFooting(placed, page));
    }

    void expect(Values values) {
        codec.copy(values, coming);
        changed = true;
        footingHeight = -1;
        heading.forget();
        comingFooting.forget();
    }

    void countPages(long count) {
        pageCount = count;
        footingHeight = -1;
        List.of(heading, comingFooting, placedFooting).forEach(CaptionCache::forget);
    }

    void save(Bytes out) {
        codec.write(coming, out);
    }

    void restore(ByteBuffer in) {
        in.position(codec.read(in.array(), in.arrayOffset() + in.position(), coming) - in.arrayOffset());
        changed = true;
    }

    /** A letter's heading holds an address, which is not set in bold. */
    boolean isLetterhead() {
        return layout.tables().get(0).columns().isEmpty()
                || !layout.extras().address().isEmpty();
    }

    /** The coming row is on the page now. */
    void settle() {
        if (changed) {
            codec.copy(coming, placed);
            placedFooting.forget();
            changed = false;
        }
    }

    /** The heading and the address, each with a blank line under it. */
    Lines heading(long page) {
        return heading.lines(page);
    }

    private List<String> layOutHeading(long page) {
        List<String> lines = new ArrayList<>();
        for (Caption block : List.of(layout.heading(), layout.extras().address())) {
            if (lines.addAll(captions.lines(block, cells, coming, page, pageCount))) {
                lines.add("");
            }
        }
        return lines;
    }

    /** The lines that the footing will take if the coming row joins this page. */
    int footingHeight(long page) {
        if (!hasFooting) {
            return 0;
        }
        if (footingHeight < 0 || footingPage != page) {
            footingHeight = comingFooting.lines(page).count();
            footingPage = page;
        }
        return footingHeight;
    }

    Lines footing(long page) {
        return placedFooting.lines(page);
    }

    private List<String> layOutFooting(Values values, long page) {
        List<String> lines = captions.lines(layout.footing(), cells, values, page, pageCount);
        if (!lines.isEmpty()) {
            lines.add(0, "");
        }
        return lines;
    }
}
