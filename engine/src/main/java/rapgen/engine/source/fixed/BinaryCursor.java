package rapgen.engine.source.fixed;

import rapgen.definition.file.Field;
import rapgen.engine.source.RecordCursor;

/** A cursor over binary records, which also knows where in the file they lie. */
public interface BinaryCursor extends RecordCursor {
    /** Where a field of the current record starts in the file. Throws BadRecord if not all of its bytes lie there. */
    long offsetInFile(Field field);

    /** A copy of the current record. */
    byte[] record();

    /** The bytes by which its counts make it shorter than a record with full tables. Throws BadRecord if one is bad. */
    int shortening();

    @Override
    default long position() {
        return recordNumber();
    }

    @Override
    default String unit() {
        return "record";
    }
}
