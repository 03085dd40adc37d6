package rapgen.spool.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.config.style.StyleFile;
import rapgen.spool.drawing.ParsedFiles;

/**
 * A logo or a sheet of stationery, as PDF objects that can go into any document. The first of them draws it in a square
 * of one unit.
 *
 * @param width with {@code height}, in pixels for a picture and in points for a PDF
 */
public record Artwork(double width, double height, boolean isPdf, List<Piece> pieces) {
    /** Stands on both sides of the index of another piece. A piece's own text is all ASCII. */
    static final String REFERENCE = "§";

    private static final int MOST_MEGABYTES = 10;
    private static final ParsedFiles<Artwork> OF_STYLES = new ParsedFiles<>("file", MOST_MEGABYTES, Artwork::parse);

    /** An object. If it has a stream, its text is the entries of the stream's dictionary, without its length. */
    @SuppressWarnings("ArrayRecordComponent")
    record Piece(String text, byte @Nullable [] stream) {}

    public static Artwork of(StyleFile file) {
        return OF_STYLES.get(file);
    }

    static String reference(int piece) {
        return REFERENCE + piece + REFERENCE;
    }

    private static Artwork parse(byte[] bytes) throws IOException {
        String start = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u0089PNG") || start.startsWith("\u00FF\u00D8")) {
            return PictureImport.read(bytes);
        }
        if (start.contains("%PDF-")) {
            return PageImport.read(bytes);
        }
        throw new ParsedFiles.Unfit("it is not a PNG, a JPEG or a PDF. Save it as one of those.");
    }

    /** Gives the number of the first piece. */
    int write(PdfObjects pdf) throws IOException {
        int[] numbers =
                IntStream.range(0, pieces.size()).map(unused -> pdf.reserve()).toArray();
        for (int index = 0; index < numbers.length; index++) {
            Piece piece = pieces.get(index);
            String[] parts = piece.text().split(REFERENCE, -1);
            for (int part = 1; part < parts.length; part += 2) {
                parts[part] = " " + PdfObjects.ref(numbers[Integer.parseInt(parts[part])]);
            }
            if (piece.stream() == null) {
                pdf.object(numbers[index], String.join("", parts));
            } else {
                pdf.packedStream(numbers[index], String.join("", parts), piece.stream(), 0, piece.stream().length);
            }
        }
        return numbers[0];
    }
}
