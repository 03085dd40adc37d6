package rapgen.spool.typeset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.spool.drawing.Strip;

/** Makes blocks of strips. Before each it lets out what was waiting for one: a new page, headings and bookmarks. */
final class BlockMaker {
    final OpenGroups groups = new OpenGroups();

    private final PageBreaker breaker;
    private final double em;
    private PageValues page;
    private Block.@Nullable Carried carried;
    private Block.Context context;
    private PageBreaker.@Nullable Start start;
    private List<Block.Bookmark> bookmarks = List.of();
    private double space;
    private double reserve;

    BlockMaker(PageBreaker breaker, PageValues page, double em) {
        this.breaker = breaker;
        this.page = page;
        this.em = em;
        this.context = new Block.Context(page, "", null);
    }

    PageValues page() {
        return page;
    }

    void page(PageValues values) {
        page = values;
    }

    /** The sums before the next block. */
    void carry(Block.@Nullable Carried sums) {
        carried = sums;
    }

    /** The room that the next blocks leave under them. */
    void reserve(double height) {
        reserve = height;
    }

    void startPage(PageBreaker.Start how) {
        start = start == null || how.compareTo(start) > 0 ? how : start;
    }

    /** At least so many ems before the next block. */
    void leave(double ems) {
        space = Math.max(space, ems * em);
    }

    /** Just so many ems before the next block. */
    void narrowSpaceTo(double ems) {
        space = ems * em;
    }

    void add(Strip strip, Block.Keep keep, @Nullable Grid grid) throws IOException {
        add(strip, strip, keep, grid);
    }

    void add(Strip strip, Strip atTop, Block.Keep keep, @Nullable Grid grid) throws IOException {
        if (start != null) {
            breaker.start(start);
            start = null;
        }
        List<OpenGroups.Group> waiting = groups.waiting();
        for (int index = 0; index < waiting.size(); index++) {
            begin(waiting.get(index), grid);
        }
        emit(strip, atTop, keep, grid);
        groups.begin();
    }

    private void begin(OpenGroups.Group group, @Nullable Grid grid) throws IOException {
        bookmarks = new ArrayList<>(bookmarks);
        bookmarks.add(new Block.Bookmark(group.level(), group.name()));
        if (!group.heading().isEmpty()) {
            // A summary's name stands over its column titles, and a group's heading under them.
            Grid under = group.level() == Integer.MAX_VALUE ? null : grid;
            List<Strip> lines = new ArrayList<>(group.heading());
            lines.set(0, new Strip().high(0.55 * em).append(lines.subList(0, 1)));
            for (int index = 0; index < lines.size(); index++) {
                Strip line = lines.get(index);
                line.high(line.height() + (index == lines.size() - 1 ? 0.15 * em : 0));
                emit(line, line, Block.Keep.NEXT, under);
            }
        }
    }

    /**
     * Lines of text, of which neither the first nor the last of a paragraph is left alone on a page.
     *
     * @param keep how it holds on to what is before it, and a paragraph to the one before
     */
    void addText(List<Strip> lines, Block.Keep keep) throws IOException {
        int inParagraph = 0;
        for (int index = 0; index < lines.size(); index++) {
            Strip line = lines.get(index);
            if (line.isBlank()) {
                space += line.height();
                inParagraph = 0;
                continue;
            }
            boolean last = index + 1 == lines.size() || lines.get(index + 1).isBlank();
            Block.Keep own = inParagraph == 1 || (inParagraph > 0 && last) ? Block.Keep.PREVIOUS : keep;
            inParagraph++;
            for (Strip slice : line.height() > 20 * em ? line.slices() : List.of(line)) {
                add(slice, own, null);
                own = Block.Keep.NONE;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void emit(Strip strip, Strip atTop, Block.Keep keep, @Nullable Grid grid) throws IOException {
        if (context.page() != page || context.carried() != carried || context.continued() != groups.continued()) {
            context = new Block.Context(page, groups.continued(), carried);
        }
        breaker.add(new Block(strip, atTop, space, keep, grid, reserve, context, bookmarks));
        bookmarks = List.of();
        space = 0;
    }
}
