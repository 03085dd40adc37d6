package rapgen.engine.source.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import rapgen.engine.archive.ZipArchive;
import rapgen.engine.threads.Cancellation;

/** Finds the merged cells of an xlsx sheet. */
final class XlsxMerges {
    private static final String ELEMENT = "mergeCell";
    private static final int BUFFER = 1 << 16;
    private static final int LONG_STRETCH = 4 << 20;

    private XlsxMerges() {}

    static MergeList of(ZipArchive zip, String part, Cancellation cancellation) throws IOException {
        MergeList merges = new MergeList();
        if (mayHaveAny(zip, part, cancellation)) {
            try (XmlPart xml = new XmlPart(zip.open(part), false, cancellation)) {
                while (xml.child(1, "mergeCells")) {
                    while (xml.child(2, ELEMENT)) {
                        merges.add(area(xml.attribute("ref")));
                    }
                }
            }
        }
        return merges;
    }

    /** From a range such as A2:B3. */
    static SheetRow.Area area(String range) throws IOException {
        String[] corners = range.replace("$", "").split(":", -1);
        String last = corners[corners.length - 1];
        return new SheetRow.Area(row(corners[0]), row(last), XlsxRows.column(corners[0]), XlsxRows.column(last));
    }

    private static int row(String address) {
        int digits = 0;
        while (digits < address.length() && address.charAt(digits) >= 'A') {
            digits++;
        }
        return Integer.parseInt(address, digits, address.length(), 10);
    }

    /**
     * Looking for the word takes a fraction of the time that parsing does. A zero byte shows UTF-16, which hides it. A
     * long stretch in which no row ends is left to the parser too, which has the limits.
     */
    private static boolean mayHaveAny(ZipArchive zip, String part, Cancellation cancellation) throws IOException {
        try (InputStream in = zip.open(part)) {
            String text = "";
            long sinceRow = 0;
            for (byte[] bytes = in.readNBytes(BUFFER); bytes.length > 0; bytes = in.readNBytes(BUFFER)) {
                cancellation.check();
                text = text.substring(Math.max(0, text.length() - ELEMENT.length())) + new String(bytes, ISO_8859_1);
                sinceRow = text.contains("row>") ? 0 : sinceRow + bytes.length;
                if (text.contains(ELEMENT) || text.indexOf(0) >= 0 || sinceRow > LONG_STRETCH) {
                    return true;
                }
            }
            return false;
        }
    }
}
