package rapgen.spool.typeset;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.spool.drawing.Strip;

/**
 * A strip that is not broken, with what decides where it may stand.
 *
 * @param atTop how it looks as the first of a page
 * @param grid whose titles must be over it; null for what is no part of a table
 * @param reserve the room that must be left under it for sums that are carried forward
 */
record Block(
        Strip strip,
        Strip atTop,
        double spaceBefore,
        Keep keep,
        @Nullable Grid grid,
        double reserve,
        Context context,
        List<Bookmark> bookmarks) {

    /** Which neighbour it does not leave. */
    enum Keep {
        NONE,
        NEXT,
        PREVIOUS,
        /** Unless that would leave much of a page empty. */
        PREVIOUS_IF_SHORT
    }

    /**
     * What a page must say if it starts with the block.
     *
     * @param continued the groups that were begun before it; empty for none
     */
    record Context(
            PageValues page, String continued, @Nullable Carried carried) {}

    /** The sums of the lines before a block, as they end a page and as they start the next. */
    record Carried(Grid grid, Supplier<Strip> atFoot, Supplier<Strip> atHead) {}

    record Bookmark(int level, String title) {}
}
