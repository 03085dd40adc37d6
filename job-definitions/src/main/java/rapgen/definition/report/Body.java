package rapgen.definition.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Format;

/** What a report prints for each record. */
public sealed interface Body {
    /** The fields that a record's row holds. */
    List<Reference> fields();

    /** A line of columns. */
    record Listing(List<Column> columns) implements Body {
        @Override
        public List<Reference> fields() {
            return columns.stream().map(Column::field).distinct().toList();
        }
    }

    /**
     * A page of text.
     *
     * @param version picks one of the versions, from 1; null if there is only one
     */
    record Letter(
            List<Template> versions,
            @Nullable Expression version,
            @Nullable Labels labels) implements Body {
        @Override
        public List<Reference> fields() {
            return versions.stream()
                    .flatMap(text -> text.fields().stream())
                    .distinct()
                    .toList();
        }
    }

    /** Letters side by side and under each other on a page. A size of 0 is an equal share of the form. */
    record Labels(int across, int down, int width, int height) {}

    /**
     * A column of a list.
     *
     * @param at its first position, from 0; null to follow the column before
     * @param line which of a record's print lines it is on, from 1
     * @param repeat false leaves it blank while its value stays the same
     * @param barcode how styled documents show its values; null for text
     */
    record Column(
            Reference field,
            String title,
            Format format,
            @Nullable Integer at,
            int line,
            boolean zeroSuppress,
            boolean repeat,
            @Nullable Barcode barcode) {
        public static Column plain(Reference field) {
            return new Column(field, field.variable().title(), field.variable().format(), null, 1, false, true, null);
        }
    }
}
