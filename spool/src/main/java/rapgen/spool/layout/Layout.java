package rapgen.spool.layout;

import java.util.List;
import java.util.OptionalInt;
import rapgen.config.system.Language;

/**
 * The description at the head of a spool file.
 *
 * @param lowestLevel the lowest level that has rows
 * @param tables the report's own columns first, then one table for each summary
 * @param heading the top of each page; its values are those of the latest {@link RowShape.Role#PAGE_VALUES} row
 */
public record Layout(
        String title,
        Language language,
        int pageLength,
        int lowestLevel,
        List<Table> tables,
        List<RowShape> shapes,
        Caption heading,
        Caption footing,
        PageRules rules,
        Extras extras) {

    public Layout(
            String title,
            Language language,
            int pageLength,
            int lowestLevel,
            List<Table> tables,
            List<RowShape> shapes,
            Caption heading,
            Caption footing) {
        this(title, language, pageLength, lowestLevel, tables, shapes, heading, footing, PageRules.PLAIN, Extras.NONE);
    }

    /** Whether the run is split into parts. */
    public boolean isBurst() {
        return has(RowShape.Role.PART_START);
    }

    /** The cells of the {@link RowShape.Role#PAGE_VALUES} row. */
    public List<RowShape.Cell> pageCells() {
        return shapes.stream()
                .filter(shape -> shape.role() == RowShape.Role.PAGE_VALUES)
                .findFirst()
                .map(RowShape::cells)
                .orElse(List.of());
    }

    /** The innermost level whose groups are documents of their own: parts, letters, or groups that start a page. */
    public OptionalInt documentLevel() {
        return shapes.stream()
                .filter(shape -> shape.role() == RowShape.Role.PART_START || shape.newPage())
                .mapToInt(RowShape::level)
                .min();
    }

    public boolean needsPageCount() {
        return heading.needsPageCount() || footing.needsPageCount();
    }

    public boolean has(RowShape.Role role) {
        return shapes.stream().anyMatch(shape -> shape.role() == role);
    }
}
