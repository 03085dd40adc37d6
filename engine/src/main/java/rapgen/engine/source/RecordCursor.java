package rapgen.engine.source;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.engine.warning.Warnings;

/** One thread's view of a file. */
public interface RecordCursor {
    /** Takes the file's next block. Only one cursor may do so at a time. False at the end of the file. */
    boolean load() throws IOException;

    /** Moves to the block's next record. After a {@link BadRecord} it can be called again. */
    boolean advance();

    /** What to warn of if the record is used. One that {@code only} leaves out does no harm. */
    default @Nullable String warning() {
        return null;
    }

    /** The record's number, from 0. In a text file or table it is right only if one cursor reads all blocks. */
    long recordNumber();

    /** The record's place in a {@link BlockColumn}. A cursor that fills none need not know it. */
    default int placeInBlock() {
        return 0;
    }

    /** The line, row or record number that messages give. */
    long position();

    /** What {@link #position} counts. */
    String unit();

    /** A field's characters in the current record. */
    Cell cell(Field field);

    /** A field as it is stored in the current record, for people to look at. */
    default String stored(Field field) {
        Cell cell = cell(field);
        cell.locate();
        return cell.text();
    }

    /** What puts a field of the current record into a slot, or throws {@link BadRecord}. */
    Runnable decoder(FieldSlot target);

    /** Told when all its decoders are made, before the first block. The warnings are its thread's. */
    default void begin(Warnings warnings) {}
}
