package rapgen.spool.outgoing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.LongStream;
import rapgen.bytes.Bytes;
import rapgen.config.printer.Route;
import rapgen.problem.Wording;
import rapgen.text.Glyphs;

/**
 * Turns UTF-8 with line feeds into a printer's encoding and line ends. On a device, a page's last line does not feed the
 * paper: after a full page that would turn the sheet, and the form feed would then throw out a blank one.
 */
final class PrinterStream extends OutputStream {
    private final OutputStream out;
    private final Route.Text style;
    private final boolean paged;
    private final boolean forDevice;
    private final CharsetEncoder encoder;
    private final byte[] lineEnd;
    private final byte[] pageEnd;
    private final byte[] formFeed;
    private final int space;
    private final byte questionMark;
    private final Bytes line = new Bytes();
    private final LongStream.Builder pageStarts = LongStream.builder();
    private boolean lineIsOpen;
    private long written;
    private long lost;

    /**
     * @param paged whether a form feed that comes in ends a page, rather than being data
     * @param forDevice whether all control codes but line ends and those form feeds must go
     */
    PrinterStream(OutputStream out, Route.Text style, boolean paged, boolean forDevice) {
        this.out = out;
        this.style = style;
        this.paged = paged;
        this.forDevice = forDevice;
        this.encoder = style.encoding().newEncoder();
        this.lineEnd = style.lineEnd().getBytes(style.encoding());
        // Not every printer returns its carriage at a form feed. But where CR is the line end, it feeds the paper too.
        this.pageEnd = forDevice ? (style.lineEnd().equals("\r") ? "" : "\r").getBytes(style.encoding()) : lineEnd;
        this.formFeed = "\f".getBytes(style.encoding());
        this.space = " ".getBytes(style.encoding())[0] & 0xFF;
        this.questionMark = "?".getBytes(style.encoding())[0];
    }

    @Override
    public void write(int oneByte) throws IOException {
        if (oneByte == '\n') {
            endLine(lineEnd);
            put(encoded(line.toString()));
            lineIsOpen = true;
            line.clear();
        } else if (oneByte == '\f' && paged) {
            endLine(pageEnd);
            put(formFeed);
            pageStarts.add(written);
        } else {
            line.add(oneByte);
        }
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int at = from; at < from + length; at++) {
            write(bytes[at]);
        }
    }

    /** Pages have form feeds only between them, so this one is never a second. Gives where each page after the first starts. */
    long[] finish() throws IOException {
        if (paged && style.formFeed()) {
            endLine(pageEnd);
            put(formFeed);
        }
        endLine(lineEnd);
        return pageStarts.build().toArray();
    }

    List<String> warnings() {
        return lost == 0
                ? List.of()
                : List.of(style.encoding() + " lacks " + Wording.count(lost, "character") + ", sent as ?.");
    }

    private void endLine(byte[] end) throws IOException {
        if (lineIsOpen) {
            put(end);
        }
        lineIsOpen = false;
    }

    private byte[] encoded(String text) {
        String shown = forDevice ? Glyphs.printable(text) : text;
        byte[] bytes = (encoder.canEncode(shown) ? shown : encodable(shown)).getBytes(style.encoding());
        // A code page may keep a picture, such as an arrow, in the place of a control code.
        for (int at = 0; forDevice && at < bytes.length; at++) {
            bytes[at] = (bytes[at] & 0xFF) < space ? questionMark : bytes[at];
        }
        return bytes;
    }

    /** What is missing keeps its width, so that the columns stay in line. */
    private String encodable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int point :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            boolean known = encoder.canEncode(Character.toString(point));
            shown.append(known ? Character.toString(point) : "?".repeat(paged ? Glyphs.width(point) : 1));
            lost += known ? 0 : 1;
        }
        return shown.toString();
    }

    private void put(byte[] bytes) throws IOException {
        out.write(bytes);
        written += bytes.length;
    }
}
