package rapgen.spool.output;

import java.io.IOException;
import java.io.OutputStream;
import rapgen.bytes.Bytes;
import rapgen.problem.WrongCall;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.RowShape;
import rapgen.value.Values;

/** The records that the run has made of its lines, in the layout that the report's {@code extract} names. */
final class ExtractOutput {

    private ExtractOutput() {}

    static void require(SpoolFile file) {
        if (!file.layout().has(RowShape.Role.EXTRACT)) {
            throw new WrongCall(
                    "this output has no extract. Its report must name a layout with \"extract\". Above level 0, each number of that layout must be in \"totals\" or in a level's \"by\".");
        }
    }

    static void write(SpoolFile file, OutputStream out) throws IOException {
        Bytes buffer = new Bytes(OutputFormat.BUFFER);
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            if (file.layout().shapes().get(rows.shape()).role() == RowShape.Role.EXTRACT) {
                Values record = rows.values();
                buffer.add(record.textBytes(0), record.textFrom(0), record.textTo(0));
            }
            if (buffer.size() >= OutputFormat.BUFFER) {
                buffer.drainTo(out);
            }
        }
        buffer.drainTo(out);
    }
}
