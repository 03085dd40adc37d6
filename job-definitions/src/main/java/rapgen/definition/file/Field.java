package rapgen.definition.file;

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

    /** Bytes of a fixed record, or characters of a line; from 0. */
    public record Span(int at, int length, StoredType type, boolean blankIsZero) implements Position {}

    /** Not in the record; the file's calculations fill it. */
    public record Absent() implements Position {}

    public String name() {
        return variable.name();
    }

    public Format format() {
        return variable.format();
    }
}
