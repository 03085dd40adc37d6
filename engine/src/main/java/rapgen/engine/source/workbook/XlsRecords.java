package rapgen.engine.source.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import rapgen.engine.threads.Cancellation;

/** The records of one part of an xls workbook, without those of the charts within it. None is parsed unless it is read. */
final class XlsRecords implements Closeable {
    private final InputStream stream;
    private final RecordInputStream in;
    private final Cancellation cancellation;
    private boolean started;
    private int depth;

    XlsRecords(InputStream stream, Cancellation cancellation) {
        this.stream = stream;
        this.in = new RecordInputStream(stream);
        this.cancellation = cancellation;
    }

    /** The current record. */
    RecordInputStream in() {
        return in;
    }

    boolean next() throws IOException {
        while (!started || depth > 0) {
            cancellation.check();
            if (started && in.remaining() > 0) {
                in.readRemainder();
            }
            if (!in.hasNextRecord() || (!started && in.getNextSid() != BOFRecord.sid)) {
                throw new IOException("a part of it is cut short");
            }
            in.nextRecord();
            started = true;
            depth += in.getSid() == BOFRecord.sid ? 1 : in.getSid() == EOFRecord.sid ? -1 : 0;
            if (depth == 1) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
