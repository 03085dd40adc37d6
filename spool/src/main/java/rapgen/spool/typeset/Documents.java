package rapgen.spool.typeset;

import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.PageRules;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.UsualHeading;

/**
 * How a report falls into documents, each of which has a letterhead and goes to somebody of its own.
 *
 * @param level whose groups are documents; 0 for letters, and {@link #ONE} if the report is a single one
 * @param addressed whether pages that total several of them must be kept out of the last
 * @param renumbered whether each has page numbers of its own
 * @param chartsFirst whether whoever gets the first page may see the figures of the whole report
 */
record Documents(int level, int restartLevel, boolean addressed, boolean renumbered, boolean chartsFirst) {
    static final int ONE = Integer.MAX_VALUE;

    static Documents of(Layout layout) {
        boolean hasAddress = !layout.extras().address().isEmpty();
        int restartLevel = layout.rules().restartLevel();
        SortedSet<Integer> onNewPages =
                levelsOf(layout, shape -> shape.newPage() && shape.role() != RowShape.Role.NOTE);
        SortedSet<Integer> parts = levelsOf(layout, shape -> shape.role() == RowShape.Role.PART_START);
        int level = restartLevel != PageRules.NONE
                ? restartLevel
                : onNewPages.stream()
                        .filter(each -> each == 0 || hasAddress || parts.contains(each))
                        .findFirst()
                        .orElse(ONE);
        // A heading of the report's own may be an address too.
        boolean oneReader =
                level == ONE && (onNewPages.isEmpty() || UsualHeading.of(layout).isPresent());
        return new Documents(
                level, restartLevel, hasAddress && level != ONE, !Furniture.numbersItself(layout), oneReader);
    }

    private static SortedSet<Integer> levelsOf(Layout layout, Predicate<RowShape> shapes) {
        return layout.shapes().stream()
                .filter(shapes)
                .map(RowShape::level)
                .collect(Collectors.toCollection(TreeSet::new));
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
