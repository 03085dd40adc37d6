package rapgen.spool.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.spool.layout.RowShape;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/**
 * One part of a burst run.
 *
 * @param position where its rows start in the spool file
 * @param address what the report gave as its mail address, unchecked; null if the report gives none
 */
public record Part(long position, String name, @Nullable String address) {
    /** The position that stands for all rows of a file. */
    public static final long WHOLE = 0;

    private static final int LONGEST = 400;

    /** The parts of a file, in print order. */
    public static List<Part> allOf(SpoolFile file) {
        List<Part> parts = new ArrayList<>();
        if (!file.layout().isBurst()) {
            return parts;
        }
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = file.layout().shapes().get(rows.shape());
            if (shape.role() == RowShape.Role.PART_START) {
                Values values = rows.values();
                boolean addressed =
                        !shape.cells().isEmpty() && !shape.cells().get(0).key().isEmpty();
                parts.add(new Part(
                        rows.position(),
                        storable(shape.label(values, ValuePrinter.plain())),
                        addressed ? storable(values.text(0).strip()) : null));
            } else if (shape.role() == RowShape.Role.PART_END && !shape.cells().isEmpty()) {
                Part started = parts.remove(parts.size() - 1);
                parts.add(new Part(
                        started.position(),
                        started.name(),
                        storable(rows.values().text(0).strip())));
            }
        }
        return parts;
    }

    private static String storable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST)).replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    }
}
