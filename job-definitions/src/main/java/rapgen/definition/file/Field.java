package rapgen.definition.file;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Format;

/**
 * A field of a file.
 *
 * @param stored how a date is spelled; null to tell it from the values
 * @param credit null if the definition does not say
 */
public record Field(
        Variable variable,
        String help,
        Position position,
        @Nullable DatePattern stored,
        @Nullable Credit credit) {
    public Field(Variable variable, String help, Position position, @Nullable DatePattern stored) {
        this(variable, help, position, stored, null);
    }

    /** Where a field is in its record. */
    public sealed interface Position {}

    /** The column with this header. */
    public record Headed(String header) implements Position {}

    /** The column at a position, from 1. */
    public record Numbered(int column) implements Position {}

    /**
     * Bytes of a record, or characters of a line; from 0.
     *
     * @param counts the tables of which the field says how many slots are used
     * @param within the shared tables in which it lies, the outermost first
     */
    public record Span(
            int at,
            int length,
            StoredType type,
            boolean blankIsZero,
            Sign sign,
            List<OccursTable> counts,
            List<OccursTable> within)
            implements Position {
        public int end() {
            return at + length;
        }
    }

    /** Not in the record; the file's calculations fill it. */
    public record Absent() implements Position {}

    public String name() {
        return variable.name();
    }

    public Format format() {
        return variable.format();
    }
}
