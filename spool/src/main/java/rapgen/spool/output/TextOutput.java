package rapgen.spool.output;

import java.io.IOException;
import java.io.OutputStream;
import rapgen.bytes.Bytes;
import rapgen.spool.page.LineRun;
import rapgen.spool.page.PageSink;
import rapgen.spool.page.PageSource;

/** Pages as UTF-8, with one form feed between them. */
final class TextOutput implements PageSink {
    private final int margin;
    private final OutputStream out;
    private final Bytes buffer = new Bytes(OutputFormat.BUFFER);
    private boolean started;

    private TextOutput(int margin, OutputStream out) {
        this.margin = margin;
        this.out = out;
    }

    static void write(PageSource pages, int margin, OutputStream out) throws IOException {
        TextOutput text = new TextOutput(margin, out);
        pages.feed(text);
        text.buffer.drainTo(out);
    }

    @Override
    public void line(byte[] bytes, int from, int to, boolean firstOnPage, boolean bold) throws IOException {
        if (firstOnPage && started) {
            buffer.add('\f');
        }
        started = true;
        if (from < to) {
            buffer.addSpaces(margin);
            buffer.add(bytes, from, to);
        }
        buffer.add('\n');
        buffer.drainPiecesTo(out, OutputFormat.BUFFER);
    }

    @Override
    public void lines(LineRun run) throws IOException {
        if (margin > 0) {
            PageSink.super.lines(run);
        } else {
            buffer.add(run.bytes(), run.starts()[run.first()], run.starts()[run.end()]);
            buffer.drainPiecesTo(out, OutputFormat.BUFFER);
        }
    }
}
