package rapgen.spool.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.jspecify.annotations.Nullable;
import rapgen.spool.drawing.ParsedFiles;

/** Makes artwork of the first page of a PDF. It takes what the page draws, and no links, forms or scripts. */
final class PageImport {
    /** Entries that draw nothing, and may lead to all the rest of the file. */
    private static final Set<String> LEFT_OUT =
            Set.of("Parent", "PieceInfo", "Metadata", "StructParents", "StructParent");

    private static final String ENCRYPTED = "it is encrypted. Save it without a password or restrictions.";

    private final List<COSBase> objects = new ArrayList<>();
    private final IdentityHashMap<COSBase, Integer> indexes = new IdentityHashMap<>();

    private PageImport() {}

    static Artwork read(byte[] bytes) throws IOException {
        Unpacking.requireModest(bytes);
        try (PDDocument document = Loader.loadPDF(bytes)) {
            if (document.isEncrypted()) {
                throw new ParsedFiles.Unfit(ENCRYPTED);
            }
            if (document.getNumberOfPages() == 0) {
                throw new ParsedFiles.Unfit("it has no page.");
            }
            return new PageImport().artwork(document.getPage(0));
        } catch (InvalidPasswordException e) {
            throw new ParsedFiles.Unfit(ENCRYPTED);
        }
    }

    private Artwork artwork(PDPage page) throws IOException {
        // The trim box leaves out the bleed and the marks of a file that was made for a print shop.
        PDRectangle box = page.getTrimBox();
        if (!(box.getWidth() >= 1 && box.getHeight() >= 1)) {
            throw new ParsedFiles.Unfit("its page has no size. Save it again.");
        }
        COSBase resources = PDPageTree.getInheritableAttribute(page.getCOSObject(), COSName.RESOURCES);
        COSBase group = page.getCOSObject().getItem(COSName.GROUP);
        List<Artwork.Piece> pieces = new ArrayList<>();
        pieces.add(new Artwork.Piece(
                "/Type/XObject/Subtype/Form/Filter/FlateDecode/BBox" + text(box.getCOSArray()) + "/Matrix"
                        + toUnitSquare(box, page.getRotation()) + "/Resources"
                        + (resources == null ? "<<>>" : text(resources))
                        + (group == null ? "" : "/Group" + text(group)),
                contents(page)));
        // Writing one object finds further ones.
        while (pieces.size() <= objects.size()) {
            pieces.add(piece(objects.get(pieces.size() - 1)));
        }
        boolean turned = page.getRotation() % 180 != 0;
        return new Artwork(
                turned ? box.getHeight() : box.getWidth(), turned ? box.getWidth() : box.getHeight(), true, pieces);
    }

    private static String toUnitSquare(PDRectangle box, int clockwise) {
        double across = 1.0 / box.getWidth();
        double up = 1.0 / box.getHeight();
        double left = box.getLowerLeftX() * across;
        double bottom = box.getLowerLeftY() * up;
        double[] matrix = switch (clockwise) {
            case 90 -> new double[] {0, -across, up, 0, -bottom, 1 + left};
            case 180 -> new double[] {-across, 0, 0, -up, 1 + left, 1 + bottom};
            case 270 -> new double[] {0, across, -up, 0, 1 + bottom, -left};
            default -> new double[] {across, 0, 0, up, -left, -bottom};
        };
        return Arrays.stream(matrix)
                .mapToObj(entry -> BigDecimal.valueOf(entry)
                        .setScale(9, RoundingMode.HALF_UP)
                        .toPlainString())
                .collect(Collectors.joining(" ", "[", "]"));
    }

    private static byte[] contents(PDPage page) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Unpacking unpacking = new Unpacking();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            for (Iterator<PDStream> streams = page.getContentStreams(); streams.hasNext(); ) {
                out.write(unpacking.unpacked(streams.next()));
                out.write('\n');
            }
        }
        return packed.toByteArray();
    }

    private Artwork.Piece piece(COSBase object) throws IOException {
        if (object instanceof COSStream stream) {
            try (InputStream in = stream.createRawInputStream()) {
                return new Artwork.Piece(entries(stream), in.readAllBytes());
            }
        }
        return new Artwork.Piece(direct(object), null);
    }

    private String text(@Nullable COSBase value) throws IOException {
        COSBase object = value instanceof COSObject indirect ? indirect.getObject() : value;
        if (object instanceof COSStream
                || (value instanceof COSObject && (object instanceof COSDictionary || object instanceof COSArray))) {
            return Artwork.reference(indexes.computeIfAbsent(object, fresh -> {
                objects.add(fresh);
                return objects.size();
            }));
        }
        return direct(object);
    }

    private String direct(@Nullable COSBase object) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (object instanceof COSDictionary dictionary) {
            return "<<" + entries(dictionary) + ">>";
        } else if (object instanceof COSArray array) {
            StringBuilder items = new StringBuilder("[");
            for (int at = 0; at < array.size(); at++) {
                items.append(text(array.get(at)));
            }
            return items + "]";
        } else if (object instanceof COSString string) {
            return "<" + HexFormat.of().formatHex(string.getBytes()) + ">";
        } else if (object instanceof COSName name) {
            name.writePDF(out);
        } else if (object instanceof COSFloat number) {
            number.writePDF(out);
        } else if (object instanceof COSInteger number) {
            number.writePDF(out);
        } else if (object instanceof COSBoolean flag) {
            flag.writePDF(out);
        } else {
            return " null";
        }
        return " " + out.toString(ISO_8859_1);
    }

    private String entries(COSDictionary dictionary) throws IOException {
        StringBuilder entries = new StringBuilder();
        for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
            if (!LEFT_OUT.contains(entry.getKey().getName())
                    && !(dictionary instanceof COSStream && entry.getKey().equals(COSName.LENGTH))) {
                entries.append(direct(entry.getKey())).append(text(entry.getValue()));
            }
        }
        return entries.toString();
    }
}
