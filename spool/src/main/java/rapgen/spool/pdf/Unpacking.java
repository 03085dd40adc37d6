package rapgen.spool.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.common.PDStream;
import rapgen.spool.drawing.ParsedFiles;

/** Limits on what a PDF's streams unpack to. PDFBox has none, and would fill the heap from a small file. */
final class Unpacking {
    private static final int MOST_MEGABYTES = 48;
    private static final int MOST_MEGABYTES_OF_CONTENT = 8;
    private static final Pattern STREAM = Pattern.compile("(?<!end)stream\r?\n");

    private long left = MOST_MEGABYTES_OF_CONTENT << 20;

    /** Looks at a file before it is parsed, since parsing unpacks some of its streams. */
    static void requireModest(byte[] pdf) throws IOException {
        Inflater inflater = new Inflater();
        byte[] dropped = new byte[64 << 10];
        long total = 0;
        try {
            for (Matcher stream = STREAM.matcher(new String(pdf, ISO_8859_1)); stream.find(); ) {
                inflater.reset();
                inflater.setInput(pdf, stream.end(), pdf.length - stream.end());
                for (int count = some(inflater, dropped); count > 0; count = some(inflater, dropped)) {
                    total += count;
                    if (total > MOST_MEGABYTES << 20) {
                        throw tooLarge("it", MOST_MEGABYTES);
                    }
                }
            }
        } finally {
            inflater.end();
        }
    }

    private static int some(Inflater inflater, byte[] into) {
        try {
            return inflater.inflate(into);
        } catch (DataFormatException packedOtherwise) {
            return 0;
        }
    }

    /** One stream of a page's contents. All of them share one limit. */
    byte[] unpacked(PDStream stream) throws IOException {
        byte[] bytes;
        try (InputStream in = stream.getCOSObject().createRawInputStream()) {
            bytes = in.readAllBytes();
        }
        spend(bytes.length);
        List<COSName> filters = stream.getFilters();
        for (int index = 0; index < filters.size(); index++) {
            ByteArrayOutputStream next = new ByteArrayOutputStream();
            OutputStream limited = new OutputStream() {
                @Override
                public void write(int oneByte) throws IOException {
                    spend(1);
                    next.write(oneByte);
                }

                @Override
                public void write(byte[] some, int from, int count) throws IOException {
                    spend(count);
                    next.write(some, from, count);
                }
            };
            FilterFactory.INSTANCE
                    .getFilter(filters.get(index))
                    .decode(new ByteArrayInputStream(bytes), limited, stream.getCOSObject(), index);
            bytes = next.toByteArray();
        }
        return bytes;
    }

    private void spend(int count) throws IOException {
        left -= count;
        if (left < 0) {
            throw tooLarge("its page's drawing", MOST_MEGABYTES_OF_CONTENT);
        }
    }

    private static IOException tooLarge(String what, int megabytes) {
        return new ParsedFiles.Unfit(
                what + " unpacks to more than " + megabytes + " MB. Save it with fewer details or smaller pictures.");
    }
}
