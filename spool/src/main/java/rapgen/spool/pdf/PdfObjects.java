package rapgen.spool.pdf;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.Deflater;
import rapgen.bytes.Bytes;
import rapgen.problem.RunFailure;
import rapgen.spool.layout.Layout;

/** The file structure of ISO 32000, section 7.5: numbered objects in any order, then the table of their offsets. */
final class PdfObjects {
    private final OutputStream out;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final Bytes packed = new Bytes();
    private long[] offsets = new long[1024];
    private int count = 1;
    private long position;

    PdfObjects(OutputStream target) throws IOException {
        this.out = new BufferedOutputStream(target, 64 << 10);
        // The high bytes tell programs that the file is not text.
        write("%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
    }

    /** A text string, in a form in which no character means anything to a reader. */
    static String text(String text) {
        return "<FEFF" + HexFormat.of().withUpperCase().formatHex(text.getBytes(StandardCharsets.UTF_16BE)) + ">";
    }

    static String ref(int number) {
        return number + " 0 R";
    }

    /** The number for an object that is written later. */
    int reserve() {
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, count + count / 2);
        }
        return count++;
    }

    void dictionary(int number, String entries) throws IOException {
        object(number, "<<" + entries + ">>");
    }

    void object(int number, String text) throws IOException {
        offsets[number] = position;
        write(number + " 0 obj\n" + text + "\nendobj\n");
    }

    int dictionary(String entries) throws IOException {
        int number = reserve();
        dictionary(number, entries);
        return number;
    }

    /** Compresses bytes to the end of others. */
    static void pack(Deflater with, byte[] bytes, int from, int to, Bytes out) {
        with.reset();
        with.setInput(bytes, from, to - from);
        with.finish();
        while (!with.finished()) {
            out.resize(out.size() + with.deflate(out.reserve(8192), out.size(), 8192));
        }
    }

    int stream(String entries, byte[] bytes, int length) throws IOException {
        pack(deflater, bytes, 0, length, packed.clear());
        int number = reserve();
        packedStream(number, entries + "/Filter/FlateDecode", packed.array(), 0, packed.size());
        return number;
    }

    /** A stream whose entries name its filters. */
    void packedStream(int number, String entries, byte[] bytes, int from, int to) throws IOException {
        offsets[number] = position;
        write(number + " 0 obj\n<<" + entries + "/Length " + (to - from) + ">>\nstream\n");
        position += to - from;
        out.write(bytes, from, to - from);
        write("\nendstream\nendobj\n");
    }

    /** @param entries the catalog's, beside its pages and language */
    void finish(String entries, int pages, Layout layout) throws IOException {
        int catalog = dictionary("/Type/Catalog/Pages " + ref(pages) + "/Lang("
                + layout.language().code() + ")" + entries);
        int info = dictionary("/Title" + text(layout.title()) + "/Producer(rapgen)");
        deflater.end();
        long table = position;
        write("xref\n0 " + count + "\n0000000000 65535 f \n");
        for (int number = 1; number < count; number++) {
            String offset = Long.toString(offsets[number]);
            if (offset.length() > 10) {
                throw new RunFailure("a PDF holds at most 10 GB. Ask for a range of pages.");
            }
            write("0".repeat(10 - offset.length()) + offset + " 00000 n \n");
        }
        write("trailer\n<</Size " + count + "/Root " + ref(catalog) + "/Info " + ref(info) + ">>\nstartxref\n" + table
                + "\n%%EOF\n");
        out.flush();
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.ISO_8859_1));
        position += text.length();
    }
}
