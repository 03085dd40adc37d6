package rapgen.benchmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import rapgen.definition.file.FileDefinition;

/**
 * Reads workbooks that are sound but for one layer, which the first byte chooses: an XML part of an xlsx or ods file,
 * the records of an xls file, or the container around them.
 */
public final class WorkbookFuzzer {
    private static final FuzzedFiles DATA = new FuzzedFiles("Workbook");
    private static final FileDefinition FILE = FuzzedFiles.definition("""
            kind: csv
            fields:
              - {name: t, format: "20", column: 1}
              - {name: n, format: "-7,2", column: 2}
              - {name: d, format: date, column: 3}
              - {name: nt, format: "20", column: 2}
              - {name: dt, format: "20", column: 3}
            """);
    private static final Map<String, String> XLSX = Map.of(
            "xl/workbook.xml", """
            <workbook><workbookPr date1904="0"/><sheets><sheet name="A" id="1"/><sheet name="B" id="1"/></sheets>
            <calcPr fullCalcOnLoad="1"/></workbook>""",
            "xl/_rels/workbook.xml.rels", """
            <Relationships><Relationship Id="1" Type="/worksheet" Target="a.xml"/></Relationships>""",
            "xl/styles.xml", """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[&lt;=99]00\\-0;&quot;A&quot;000"/>
            <numFmt numFmtId="165" formatCode="[$-409]d/m/yy h:mm"/></numFmts>
            <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="46"/></cellXfs></styleSheet>""",
            "xl/sharedStrings.xml", "<sst><si><t>t</t></si><si><r><t>a_x000D_</t></r><rPh><t>b</t></rPh></si></sst>",
            "xl/a.xml", """
            <worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c t="str"><v>n</v></c><c t="str"><v>d</v></c></row>
            <row><c t="s"><v>1</v></c><c s="1"><f>1</f><v>12</v></c><c s="2"><v>46027.6</v></c></row>
            <row><c/><c s="3"><v>1.5</v></c><c t="d"><v>2026-01-05T14:30:00</v></c></row>
            <row><c t="inlineStr"><is><t>Total</t></is></c><c><v>13.5</v></c></row>
            </sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells></worksheet>""");
    private static final Map<String, String> ODS = Map.of(
            "styles.xml", """
            <d><styles><number-style name="N"><number min-integer-digits="3"/></number-style>
            <style name="P" family="table-cell" data-style-name="N"/></styles></d>""",
            "content.xml", """
            <d xmlns:o="xmlns:office:"><automatic-styles><style name="c" family="table-cell" parent-style-name="P"/>
            </automatic-styles><body><spreadsheet><table name="A"><table-column default-cell-style-name="c"/>
            <table-row><table-cell number-columns-repeated="3"><p>t<s c="2"/>u</p></table-cell></table-row>
            <table-row number-rows-repeated="2"><table-cell o:value-type="float" o:value="7"><p>007</p></table-cell>
            <table-cell number-rows-spanned="2" o:value-type="time" o:time-value="PT30H1M2.5S"><p>30:01</p></table-cell>
            <table-cell formula="=" o:value-type="date" o:date-value="2026-01-05T14:30:00"/></table-row>
            </table></spreadsheet></body></d>""");
    private static final List<Layer> LAYERS = new ArrayList<>();

    /** Makes a whole file of a layer's bytes. */
    private interface Layer {
        byte[] wrap(byte[] bytes) throws IOException;
    }

    private WorkbookFuzzer() {}

    public static void fuzzerInitialize() throws IOException {
        for (Map<String, String> parts : List.of(XLSX, ODS)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                add(part.getValue().getBytes(UTF_8), bytes -> zip(parts, part.getKey(), bytes));
            }
        }
        byte[] records = xlsRecords();
        add(records, WorkbookFuzzer::compoundFile);
        add(compoundFile(records), bytes -> bytes);
        add(zip(XLSX, "", new byte[0]), bytes -> bytes);
    }

    private static void add(byte[] seed, Layer layer) throws IOException {
        DATA.seed(LAYERS.size(), seed);
        LAYERS.add(layer);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            Layer layer = LAYERS.get(Math.floorMod(input[0], LAYERS.size()));
            DATA.preview(FILE, layer.wrap(Arrays.copyOfRange(input, 1, input.length)));
        }
    }

    private static byte[] zip(Map<String, String> parts, String replaced, byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(
                        part.getKey().equals(replaced) ? bytes : part.getValue().getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static byte[] compoundFile(byte[] records) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(records), "Workbook");
            file.writeFilesystem(out);
        }
        return out.toByteArray();
    }

    private static byte[] xlsRecords() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("A");
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("d/m/yyyy h:mm"));
            for (int i = 0; i < 4; i++) {
                HSSFRow row = sheet.createRow(i);
                row.createCell(0).setCellValue("æ日" + i);
                row.createCell(1).setCellFormula("1+1");
                row.createCell(2).setCellValue(46027.6);
                row.getCell(2).setCellStyle(date);
                row.createCell(3).setCellValue(true);
            }
            sheet.getRow(0).getCell(1).setCellValue("n");
            sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
            return book.getBytes();
        }
    }
}
