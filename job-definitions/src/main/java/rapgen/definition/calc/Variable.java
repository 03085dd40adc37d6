package rapgen.definition.calc;

import java.util.Locale;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/**
 * Anything that holds a value during a run.
 *
 * @param owner the shortname of its file; {@link #REPORT} for free fields and start data; {@link #RUN} for what the run sets
 */
public record Variable(String owner, String name, Format format, String title) {
    public static final String REPORT = "";
    public static final String RUN = "#";

    // Both are written out because Java takes long to link a record's own, and every run needs them at its start.
    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Variable that
                        && owner.equals(that.owner)
                        && name.equals(that.name)
                        && format.equals(that.format)
                        && title.equals(that.title));
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + name.hashCode();
    }

    /** The number of a file's current record. */
    public static Variable recordNumber(String file) {
        return new Variable(file, "#RN", Format.whole(9), "Record");
    }

    /** 1 if the last READ of a file found a record, else 0. */
    public static Variable found(String file) {
        return new Variable(file, "#FOUND", Format.whole(1), "Found");
    }

    /** The title of a field that has none: {@code order_id} gives "Order id". */
    public static String titleOf(String name) {
        String words = name.replace('_', ' ').strip();
        return words.isEmpty() ? name : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public ValueType type() {
        return format.type();
    }

    public boolean isInFile() {
        return !owner.equals(REPORT) && !owner.equals(RUN);
    }
}
