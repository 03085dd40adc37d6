package rapgen.spool.typeset;

import java.io.IOException;
import rapgen.spool.drawing.Canvas;

/** Takes the pages that were asked for. */
interface PageTarget {
    /** Tells of each page, whether or not it was asked for. */
    default void reach(long page) {}

    Canvas start(long page) throws IOException;

    default void bookmark(Block.Bookmark bookmark, double top) throws IOException {}

    void end() throws IOException;

    /** Whether the layout should go on. */
    default boolean wantsMore() {
        return true;
    }
}
