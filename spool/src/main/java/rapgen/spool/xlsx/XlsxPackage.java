package rapgen.spool.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip file: the sheets as they come, and at the end the parts that list them and their styles. */
final class XlsxPackage {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final ZipOutputStream zip;
    private final List<String> sheets = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final CellStyles styles = new CellStyles();

    XlsxPackage(OutputStream out) {
        zip = new ZipOutputStream(new BufferedOutputStream(out, 64 << 10));
        zip.setLevel(Deflater.BEST_SPEED);
    }

    CellStyles styles() {
        return styles;
    }

    /** Gives the stream for a sheet's XML, which lasts until the next. A name that is taken gets a number. */
    OutputStream startSheet(String title) throws IOException {

        sheets.add(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> ExcelValues.sheetName(title, number))
                .filter(free -> sheets.stream().noneMatch(free::equalsIgnoreCase))
                .findFirst()
                .orElseThrow());
        part("xl/worksheets/sheet" + sheets.size() + ".xml", "");
        return zip;
    }

    /** Gives cells of the latest sheet one of Excel's own names. Those that start with _ are hidden. */
    void name(String name, String cells) {
        names.add("<definedName name='_xlnm." + name + "' localSheetId='" + (sheets.size() - 1)
                + (name.startsWith("_") ? "' hidden='1" : "") + "'>&apos;"
                + ExcelValues.xml(sheets.get(sheets.size() - 1)) + "&apos;!" + cells + "</definedName>");
    }

    void finish() throws IOException {
        part("xl/styles.xml", styles.xml());
        part(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATION
                        + "'><bookViews><workbookView/></bookViews><sheets>"
                        + eachSheet(n -> "<sheet name='" + ExcelValues.xml(sheets.get(n - 1)) + "' sheetId='" + n
                                + "' r:id='sheet" + n + "'/>")
                        + "</sheets><definedNames>" + String.join("", names) + "</definedNames></workbook>");
        relations(
                "xl/_rels/workbook.xml.rels",
                eachSheet(n -> relation("sheet" + n, "worksheet", "worksheets/sheet" + n + ".xml"))
                        + relation("styles", "styles", "styles.xml"));
        relations("_rels/.rels", relation("workbook", "officeDocument", "xl/workbook.xml"));
        part(
                "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + "<Default Extension='xml' ContentType='application/xml'/>"
                        + typed("workbook", "sheet.main") + typed("styles", "styles")
                        + eachSheet(n -> typed("worksheets/sheet" + n, "worksheet")) + "</Types>");
        zip.finish();
        zip.flush();
    }

    private String eachSheet(IntFunction<String> element) {
        return IntStream.rangeClosed(1, sheets.size()).mapToObj(element).collect(Collectors.joining());
    }

    private static String typed(String part, String type) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPE + type + "+xml'/>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + RELATION + "/" + type + "' Target='" + target + "'/>";
    }

    private void relations(String name, String elements) throws IOException {
        part(
                name,
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" + elements
                        + "</Relationships>");
    }

    /** Some readers know attributes in double quotes only. No text here holds a single one. */
    private void part(String name, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed time, so that the same rows give the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(("<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\n" + xml)
                .replace('\'', '"')
                .getBytes(UTF_8));
    }
}
