package rapgen.spool.typeset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.problem.RunFailure;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.Strip;
import rapgen.spool.page.PageRange;

/**
 * Puts blocks on pages. Those that keep to each other wait in a chain, which goes on one page if it can. So no heading ends
 * a page, and no total starts one.
 */
final class PageBreaker {
    /** The share of a page that may be left empty to keep a closing text with its total. */
    private static final double SHORT = 0.4;

    private final PageArea area;
    private final Furniture furniture;
    private final PageNumbers numbers;
    private final PageRange range;
    private final PageTarget target;
    private final List<Block> chain = new ArrayList<>();
    private double chainHeight;
    private @Nullable Start start = Start.RENUMBERED;
    private long page;

    /** Null if the open page is not drawn. */
    private @Nullable Canvas canvas;

    /** That of the last block on the open page; null if none is open. */
    private @Nullable PageValues placed;

    private @Nullable Grid titled;
    private double y;
    private boolean empty;
    private boolean firstOfDocument;

    /** How a page is begun. Each includes those before it. */
    enum Start {
        PAGE,
        /** With the letterhead and the address. */
        DOCUMENT,
        RENUMBERED
    }

    PageBreaker(PageArea area, Furniture furniture, PageNumbers numbers, PageRange range, PageTarget target) {
        this.area = area;
        this.furniture = furniture;
        this.numbers = numbers;
        this.range = range;
        this.target = target;
        numbers.rewind();
    }

    boolean wantsMore() {
        return page <= range.last() && target.wantsMore();
    }

    /** Whether the next block could land on a page that is drawn. No block turns more than two pages. */
    boolean mayDrawNext() {
        return page + 2L * (chain.size() + 1) >= range.first();
    }

    /** The next block starts a page. */
    void start(Start how) throws IOException {
        flush();
        start = start == null || how.compareTo(start) > 0 ? how : start;
    }

    void add(Block block) throws IOException {
        double height = block.spaceBefore() + block.strip().height();
        if (!chain.isEmpty() && !joins(block, height)) {
            flush();
        }
        chain.add(block);
        chainHeight += height;
    }

    private boolean joins(Block block, double height) {
        boolean bound = chain.get(chain.size() - 1).keep() == Block.Keep.NEXT || block.keep() == Block.Keep.PREVIOUS;
        return bound
                ? chainHeight < area.height()
                : block.keep() == Block.Keep.PREVIOUS_IF_SHORT && chainHeight + height < SHORT * area.height();
    }

    /** Gives the number of pages. */
    long finish() throws IOException {
        flush();
        close();
        return page;
    }

    private void flush() throws IOException {
        if (chain.isEmpty()) {
            return;
        }
        boolean together = start == null && fits(0, chain.size());
        if (!together) {
            turn(chain.get(0));
            together = fits(0, chain.size());
        }
        for (int index = 0; index < chain.size(); index++) {
            while (!together && !fits(index, index + 1)) {
                if (empty && !firstOfDocument) {
                    throw new RunFailure("the heading and footing leave too little room on the page for what must"
                            + " stand between them. Shorten them, or give the style a smaller font or margins.");
                }
                turn(chain.get(index));
            }
            place(chain.get(index));
        }
        chain.clear();
        chainHeight = 0;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean fits(int from, int to) {
        double bottom = y;
        Grid grid = titled;
        for (int index = from; index < to; index++) {
            Block block = chain.get(index);
            boolean first = empty && index == from;
            bottom += first
                    ? block.atTop().height()
                    : block.spaceBefore() + block.strip().height();
            if (block.grid() != null && block.grid() != grid) {
                bottom += block.grid().titles.height() + (first ? 0 : furniture.spaceOverTitles());
            }
            grid = block.grid();
        }
        Block last = chain.get(to - 1);
        return bottom + last.reserve() <= furniture.bodyBottom(last.context().page()) + LineBreaks.SLACK;
    }

    @SuppressWarnings("ReferenceEquality")
    private void place(Block block) throws IOException {
        y += empty ? 0 : block.spaceBefore();
        if (block.grid() != null && block.grid() != titled) {
            y += empty ? 0 : furniture.spaceOverTitles();
            draw(block.grid().titles);
        }
        for (int index = 0; canvas != null && index < block.bookmarks().size(); index++) {
            target.bookmark(block.bookmarks().get(index), empty ? 0 : y);
        }
        draw(empty ? block.atTop() : block.strip());
        titled = block.grid();
        placed = block.context().page();
        empty = false;
    }

    private void turn(Block next) throws IOException {
        Block.Context context = next.context();
        Block.Carried carried = context.carried();
        if (carried != null && placed != null) {
            Strip sums = carried.atFoot().get();
            if (y + sums.height() <= furniture.bodyBottom(placed) + LineBreaks.SLACK) {
                draw(sums);
            }
        }
        close();
        page++;
        numbers.next(start == Start.RENUMBERED);
        firstOfDocument = start != null && start != Start.PAGE;
        start = null;
        target.reach(page);
        canvas = range.contains(page) ? target.start(page) : null;
        placed = context.page();
        y = furniture.head(canvas, context.page(), firstOfDocument, numbers);
        empty = true;
        titled = carried == null ? next.grid() : carried.grid();
        if (titled != null) {
            draw(titled.titles);
        }
        if (!context.continued().isEmpty()) {
            draw(furniture.continued(context.continued()));
        }
        if (carried != null) {
            draw(carried.atHead().get());
        }
    }

    private void close() throws IOException {
        if (canvas != null && placed != null) {
            furniture.foot(canvas, placed, numbers);
            target.end();
        }
        canvas = null;
    }

    private void draw(Strip strip) {
        if (canvas != null) {
            strip.draw(canvas, area.left(), y);
        }
        y += strip.height();
    }
}
