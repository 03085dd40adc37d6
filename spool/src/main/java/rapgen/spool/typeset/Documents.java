package rapgen.spool.typeset;

import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;

/**
 * How a report falls into documents, each of which has a letterhead and goes to somebody of its own.
 *
 * @param level whose groups are documents; 0 for letters, and {@link #ONE} if the report is a single one
 * @param addressed whether pages that total several of them must be kept out of the last
 * @param renumbered whether each has page numbers of its own
 */
record Documents(int level, int restartLevel, boolean addressed, boolean renumbered) {
    static final int ONE = Integer.MAX_VALUE;

    static Documents of(Layout layout) {
        boolean hasAddress = !layout.extras().address().isEmpty();
        int restartLevel = layout.rules().restartLevel();
        int level = layout.shapes().stream()
                .filter(shape -> shape.role() == RowShape.Role.LETTER
                        || (shape.role() == RowShape.Role.GROUP_START
                                && shape.newPage()
                                && (hasAddress || layout.isBurst() || shape.level() == restartLevel)))
                .mapToInt(RowShape::level)
                .min()
                .orElse(ONE);
        // An address, a burst or restarted numbers may each name another level. The addressee's is the outer one.
        int named = layout.shapes().stream()
                .filter(shape -> shape.role() == RowShape.Role.PART_START && !hasAddress)
                .mapToInt(RowShape::level)
                .findFirst()
                .orElse(restartLevel);
        return new Documents(
                Math.max(level, named), restartLevel, hasAddress && level != ONE, !Furniture.numbersItself(layout));
    }

    /** For a row that starts a new page. */
    PageBreaker.Start startOf(RowShape shape) {
        if (shape.level() == restartLevel) {
            return PageBreaker.Start.RENUMBERED;
        }
        return shape.level() < level
                ? PageBreaker.Start.PAGE
                : renumbered ? PageBreaker.Start.RENUMBERED : PageBreaker.Start.DOCUMENT;
    }

    /** Whether a row that follows a document is about others too. */
    boolean isAboutSeveral(RowShape shape) {
        return addressed
                && (shape.table() > 0
                        || shape.role() == RowShape.Role.GRAND_TOTAL
                        || (shape.role() == RowShape.Role.NOTE && shape.level() == 0)
                        || ((shape.role() == RowShape.Role.TOTAL || shape.role() == RowShape.Role.NOTE)
                                && shape.level() > level));
    }
}
