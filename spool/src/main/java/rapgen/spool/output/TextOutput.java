package rapgen.spool.output;

import java.io.IOException;
import java.io.OutputStream;
import rapgen.config.printer.Form;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.PageSink;
import rapgen.spool.page.Pages;
import rapgen.spool.value.Bytes;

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

    static void write(SpoolFile file, Form form, PageRange pages, OutputStream out) throws IOException {
        TextOutput text = new TextOutput(form.start(), out);
        Pages.print(file, form, pages, text);
        text.buffer.drainTo(out);
    }

    @Override
    public void line(byte[] bytes, int from, int to, boolean firstOnPage) throws IOException {
        if (firstOnPage && started) {
            buffer.add('\f');
        }
        started = true;
        if (from < to) {
            buffer.addSpaces(margin);
            buffer.add(bytes, from, to);
        }
        buffer.add('\n');
        if (buffer.size() >= OutputFormat.BUFFER) {
            buffer.drainTo(out);
        }
    }
}
