package rapgen.engine.source;

import java.io.Closeable;

/** An open file. Several cursors may share it, each taking whole blocks of records. */
public interface RecordSource extends Closeable {
    RecordCursor cursor();

    /** The file as messages call it. */
    String name();
}
