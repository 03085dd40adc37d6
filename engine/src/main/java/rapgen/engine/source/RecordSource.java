package rapgen.engine.source;

import java.io.Closeable;
import java.io.IOException;

/** An open file. Several cursors may share it, each taking whole blocks of records. */
public interface RecordSource extends Closeable {
    RecordCursor cursor();

    /** The file as messages call it. */
    String name();

    /**
     * Goes on to the next file of a source that has several, once all cursors are at the end of the one at hand and at
     * rest. They then load from the new one. False if there is none.
     */
    default boolean nextFile() throws IOException {
        return false;
    }
}
