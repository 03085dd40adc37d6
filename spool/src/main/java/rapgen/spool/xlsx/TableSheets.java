package rapgen.spool.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.config.system.Language;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Table;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The sheets of one table. When one is full, the next starts with the same header. A row's cells come from left to right. */
final class TableSheets {
    private static final int BUFFER = 64 << 10;
    private static final int WIDEST_COLUMN = 60;

    /** Excel's number for 1 January 1970. */
    private static final int EPOCH = 25_569;

    private final XlsxPackage workbook;
    private final Setup setup;
    private final ValuePrinter printer = ValuePrinter.plain();
    private final Bytes xml = new Bytes(BUFFER);
    private final String[] letters;
    private final int[] plainStyles;
    private final int[] boldStyles;
    private final int labelStyle;
    private OutputStream out = OutputStream.nullOutputStream();
    private int row;
    private boolean bold;

    /**
     * @param widths of the widest number in each column
     * @param depth of the outline
     */
    record Setup(
            String title,
            List<Table.Column> columns,
            List<Integer> widths,
            Language language,
            int depth,
            int mostRows) {}

    TableSheets(XlsxPackage workbook, Setup setup) throws IOException {
        this.workbook = workbook;
        this.setup = setup;
        this.letters = IntStream.rangeClosed(0, setup.columns().size())
                .mapToObj(TableSheets::letters)
                .toArray(String[]::new);
        this.plainStyles = styles(false);
        this.boldStyles = styles(true);
        this.labelStyle = workbook.styles().of("@", true, false);
        startSheet();
    }

    /** Ends the row before and starts one, so many levels down in the outline. */
    void startRow(int depth, boolean inBold) throws IOException {
        if (row == setup.mostRows()) {
            finish();
            startSheet();
        } else if (xml.size() >= BUFFER) {
            xml.drainTo(out);
        }
        row++;
        bold = inBold;
        xml.add("</row><row r=\"" + row + (depth > 0 ? "\" outlineLevel=\"" + depth : "") + "\">");
    }

    void label(int column, String text) {
        text(column, labelStyle, text);
    }

    void value(int column, Values values, int slot, Format format) {
        if (values.isEmpty(slot, format.type())) {
            return;
        }
        int style = (bold ? boldStyles : plainStyles)[column];
        if (format.type() == ValueType.TEXT) {
            text(column, style, values.text(slot));
        } else if (!ExcelValues.fits(values, slot, format)) {
            Bytes exact = new Bytes();
            printer.exact(values, slot, format, exact);
            text(column, style, exact.toString());
        } else {
            xml.add("<c r=\"" + letters[column] + row + "\" s=\"" + style + "\"><v>");
            if (format.type() == ValueType.DATE) {
                xml.add(Long.toString(values.get(slot) + EPOCH));
            } else {
                printer.exact(values, slot, format, xml);
            }
            xml.add("</v></c>");
        }
    }

    void finish() throws IOException {
        xml.add("</row></sheetData></worksheet>");
        xml.drainTo(out);
    }

    /** Inline, since a table of shared strings would have to stay in memory. It is never a formula. */
    private void text(int column, int style, String text) {
        xml.add("<c r=\"" + letters[column] + row + "\" s=\"" + style
                + "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + ExcelValues.text(text) + "</t></is></c>");
    }

    private void startSheet() throws IOException {
        List<Table.Column> columns = setup.columns();
        out = workbook.startSheet(setup.title());
        row = 1;
        xml.add("<worksheet xmlns=\"" + XlsxPackage.MAIN + "\"><sheetViews><sheetView workbookViewId=\"0\">"
                + "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>"
                + "<sheetFormatPr defaultRowHeight=\"15\" outlineLevelRow=\"" + setup.depth() + "\"/>");
        if (!columns.isEmpty()) {
            xml.add(IntStream.range(0, columns.size())
                    .mapToObj(index -> "<col min=\"" + (index + 1) + "\" max=\"" + (index + 1) + "\" width=\""
                            + width(index) + "\" customWidth=\"1\"/>")
                    .collect(Collectors.joining("", "<cols>", "</cols>")));
        }
        xml.add("<sheetData><row r=\"1\">");
        for (int index = 0; index < columns.size(); index++) {
            Table.Column column = columns.get(index);
            text(
                    index,
                    workbook.styles().of("@", true, column.format().type() != ValueType.TEXT),
                    column.title().replace('\n', ' '));
        }
    }

    private int width(int index) {
        Table.Column column = setup.columns().get(index);
        return 2
                + Math.min(
                        WIDEST_COLUMN,
                        Math.max(
                                setup.widths().get(index),
                                Math.max(column.format().width(), column.title().length())));
    }

    private int[] styles(boolean inBold) {
        return setup.columns().stream()
                .mapToInt(column ->
                        workbook.styles().of(ExcelValues.numberFormat(column, setup.language()), inBold, false))
                .toArray();
    }

    /** A, B, ... Z, AA, AB. */
    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
