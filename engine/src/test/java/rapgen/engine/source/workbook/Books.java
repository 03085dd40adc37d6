package rapgen.engine.source.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import rapgen.engine.Desk;

/** Writes workbooks as their specifications spell them. */
public final class Books {
    static final String WORKBOOK = "xl/workbook.xml";
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String STYLES = "xl/styles.xml";
    static final String TEXTS = "xl/sharedStrings.xml";
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final String OPEN_DOCUMENT = """
             xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
             xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
             xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
             xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
             xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"
             xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
            """;

    private final Map<String, String> parts = new TreeMap<>();

    private Books() {}

    /** A desk whose file DA is the workbook, without a header. Its fields are the columns from A on. */
    static Desk reading(Desk desk, byte[] book, String fields, String moreKeys) {
        String[] each = fields.split(";", -1);
        Arrays.setAll(each, i -> each[i] + " column: " + (i + 1));
        return desk.file(
                        "DA",
                        "kind: csv\nfile: 0/book\nheader: false\n" + moreKeys + Desk.fields(String.join(";", each)))
                .write("lu/0/book", book);
    }

    /** An xlsx workbook of one sheet, without styles or shared texts. */
    public static Books xlsx(String rows) {
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= 3; i++) {
            relations.append(relation("r" + i, "worksheet", "worksheets/sheet" + i + ".xml"));
        }
        return new Books()
                .with("[Content_Types].xml", "<Types/>")
                .with("_rels/.rels", "<Relationships>" + relation("r", "officeDocument", WORKBOOK) + "</Relationships>")
                .with("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>")
                .settings("")
                .sheet(1, rows, "");
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, RELATIONS, type, target);
    }

    Books settings(String elements) {
        return workbook(elements + "<sheets><sheet name='One' r:id='r1'/></sheets>");
    }

    Books workbook(String elements) {
        return with(WORKBOOK, "<workbook xmlns='%s' xmlns:r='%s'>%s</workbook>".formatted(MAIN, RELATIONS, elements));
    }

    Books sheet(int number, String rows, String after) {
        return with(
                "xl/worksheets/sheet" + number + ".xml",
                "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows + "</sheetData>" + after + "</worksheet>");
    }

    /** Style 1 has the first format, and so on. */
    Books formats(String... codes) {
        StringBuilder formats = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
        for (int i = 0; i < codes.length; i++) {
            formats.append("<numFmt numFmtId='%d' formatCode='%s'/>".formatted(164 + i, escaped(codes[i])));
            styles.append("<xf numFmtId='%d'/>".formatted(164 + i));
        }
        return with(
                STYLES,
                "<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs></styleSheet>".formatted(formats, styles));
    }

    public static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    public static String text(String text) {
        return "<c t='inlineStr'><is><t xml:space='preserve'>" + escaped(text) + "</t></is></c>";
    }

    public static String number(Object number, int style) {
        return "<c s='" + style + "'><v>" + number + "</v></c>";
    }

    static Books ods(String styles, String tables) {
        return new Books()
                .with("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
                .with(
                        "content.xml",
                        "<office:document-content" + OPEN_DOCUMENT + "><office:automatic-styles>" + styles
                                + "</office:automatic-styles><office:body><office:spreadsheet>" + tables
                                + "</office:spreadsheet></office:body></office:document-content>");
    }

    static Books ods(String rows) {
        return ods("", "<table:table table:name='One'>" + rows + "</table:table>");
    }

    Books namedStyles(String styles) {
        return with(
                "styles.xml",
                "<office:document-styles" + OPEN_DOCUMENT + "><office:styles>" + styles
                        + "</office:styles></office:document-styles>");
    }

    static String odsRow(String... cells) {
        return Arrays.stream(cells).collect(joining("", "<table:table-row>", "</table:table-row>"));
    }

    static String odsCell(String attributes, String paragraph) {
        return "<table:table-cell " + attributes + "><text:p>" + paragraph + "</text:p></table:table-cell>";
    }

    static String odsValue(String type, Object value) {
        String attribute = type.matches("float|currency|percentage") ? "value" : type + "-value";
        return "office:value-type='%s' office:%s='%s' ".formatted(type, attribute, value);
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&apos;");
    }

    Books with(String part, String content) {
        parts.put(part, content);
        return this;
    }

    /** Replaces a text in every part. */
    Books replacing(String old, String replacement) {
        parts.replaceAll((part, content) -> content.replace(old, replacement));
        return this;
    }

    public byte[] bytes() {
        Map<String, byte[]> files = new HashMap<>();
        parts.forEach((part, content) -> files.put(part, content.getBytes(UTF_8)));
        return zip(files);
    }

    public static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static byte[] xls(Consumer<HSSFWorkbook> filling) {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            filling.accept(book);
            return compoundFile("Workbook", book.getBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] compoundFile(String stream, byte[] bytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(bytes), stream);
            file.writeFilesystem(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
