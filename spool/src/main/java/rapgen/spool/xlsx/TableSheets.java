package rapgen.spool.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.definition.format.Format;
import rapgen.definition.format.Tone;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Table;
import rapgen.spool.xlsx.SheetLooks.RowKind;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The sheets of one table. When one is full, the next starts with the same header. A row's cells come from left to right. */
final class TableSheets {
    private static final int BUFFER = 64 << 10;

    /** Excel's number for 1 January 1970. */
    private static final int EPOCH = 25_569;

    private final XlsxPackage workbook;
    private final Setup setup;
    private final SheetPlan plan;
    private final boolean typeset;
    private final SheetLooks looks;
    private final ValuePrinter printer = ValuePrinter.plain();
    private final Bytes xml = new Bytes(BUFFER);
    private final String[] letters;
    private final @Nullable Subtotals[] subtotals;
    private OutputStream out = OutputStream.nullOutputStream();
    private int row;
    private int lastFiltered;
    private int nextColumn;
    private RowKind kind = RowKind.HEADER;
    private int level;
    private IntFunction<@Nullable Tone> tones = column -> null;

    /** @param depth of the outline */
    record Setup(SheetPlan plan, Style style, PaperSize paper, int depth, int mostRows) {}

    TableSheets(XlsxPackage workbook, Setup setup) throws IOException {
        this.workbook = workbook;
        this.setup = setup;
        this.plan = setup.plan();
        this.typeset = setup.style().typeset();
        this.looks = new SheetLooks(workbook.styles(), plan, setup.style());
        this.letters = IntStream.rangeClosed(0, plan.columns().size())
                .mapToObj(TableSheets::letters)
                .toArray(String[]::new);
        this.subtotals = new Subtotals[plan.columns().size()];
        plan.sums().forEach(column -> subtotals[column] = new Subtotals(letters[column], plan.headerRow() + 1));
        startSheet();
    }

    /** Ends the row before and starts one of a level, so many steps down in the outline. {@code rowTones} are by column. */
    void startRow(RowKind rowKind, int rowLevel, int depth, IntFunction<@Nullable Tone> rowTones) throws IOException {
        endRow();
        if (row == setup.mostRows()) {
            endSheet();
            startSheet();
            endRow();
            eachSubtotals().forEach(Subtotals::forgetOpenGroups);
        } else if (xml.size() >= BUFFER) {
            xml.drainTo(out);
        }
        row++;
        kind = rowKind;
        level = rowLevel;
        tones = rowTones;
        nextColumn = 0;
        lastFiltered = kind == RowKind.LINE || kind == RowKind.TOTAL ? row : lastFiltered;
        xml.add("<row r=\"" + row + (depth > 0 ? "\" outlineLevel=\"" + depth : "") + "\""
                + (typeset ? height(kind == RowKind.LINE || kind == RowKind.NOTE ? 17 : 21) : "") + ">");
    }

    void label(int column, String text) {
        text(column, looks.label(kind, tones.apply(column), column), text);
    }

    void value(int column, Values values, int slot, Format format) {
        if (values.isEmpty(slot, format.type())) {
            return;
        }
        int style = looks.value(kind, tones.apply(column), column);
        if (format.type() == ValueType.TEXT) {
            text(column, style, values.text(slot));
        } else if (!ExcelValues.fits(values, slot, format)) {
            Bytes exact = new Bytes();
            printer.exact(values, slot, format, exact);
            text(column, style, exact.toString());
        } else {
            startCell(column, style, ">");
            Subtotals sums = subtotals[column];
            if (sums != null) {
                addUp(sums, values.decimal(slot, format.decimals()));
            }
            xml.add("<v>");
            if (format.type() == ValueType.DATE) {
                xml.add(Long.toString(values.get(slot) + EPOCH));
            } else {
                printer.exact(values, slot, format, xml);
            }
            xml.add("</v></c>");
        }
    }

    void finish() throws IOException {
        endRow();
        endSheet();
    }

    private boolean isTotal() {
        return kind == RowKind.TOTAL || kind == RowKind.GRAND_TOTAL;
    }

    private void addUp(Subtotals sums, BigDecimal number) {
        String formula = isTotal() ? sums.formula(level, row, number) : null;
        if (formula == null) {
            sums.add(number);
        } else {
            xml.add("<f>" + formula + "</f>");
        }
    }

    private Stream<Subtotals> eachSubtotals() {
        return Arrays.stream(subtotals).filter(Objects::nonNull);
    }

    /** Inline, since a table of shared strings would have to stay in memory. It is never a formula. */
    private void text(int column, int style, String text) {
        startCell(
                column,
                style,
                " t=\"inlineStr\"><is><t xml:space=\"preserve\">" + ExcelValues.text(text) + "</t></is></c>");
    }

    private void startCell(int column, int style, String rest) {
        ruleUpTo(column);
        xml.add("<c r=\"" + letters[column] + row + "\" s=\"" + style + "\"" + rest);
        nextColumn = column + 1;
    }

    /** Rules and tints go on through empty cells. */
    private void ruleUpTo(int column) {
        for (; typeset && (kind == RowKind.LINE || isTotal()) && nextColumn < column; nextColumn++) {
            xml.add("<c r=\"" + letters[nextColumn] + row + "\" s=\""
                    + looks.value(kind, tones.apply(nextColumn), nextColumn) + "\"/>");
        }
    }

    private void endRow() {
        ruleUpTo(plan.columns().size());
        xml.add("</row>");
        if (isTotal()) {
            eachSubtotals().forEach(sums -> sums.groupsEnd(level, row));
        }
    }

    private void startSheet() throws IOException {
        List<Table.Column> columns = plan.columns();
        int header = plan.headerRow();
        out = workbook.startSheet(plan.title());
        workbook.name("Print_Titles", "$" + header + ":$" + header);
        kind = RowKind.HEADER;
        xml.add("<worksheet xmlns=\"" + XlsxPackage.MAIN
                + "\"><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView"
                + (typeset ? " showGridLines=\"0\"" : "") + " workbookViewId=\"0\"><pane ySplit=\"" + header
                + "\" topLeftCell=\"A" + (header + 1)
                + "\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>"
                + "<sheetFormatPr defaultRowHeight=\"15\" outlineLevelRow=\"" + setup.depth() + "\"/>");
        if (!columns.isEmpty()) {
            xml.add(IntStream.range(0, columns.size())
                    .mapToObj(index -> "<col min=\"" + (index + 1) + "\" max=\"" + (index + 1) + "\" width=\""
                            + plan.width(index) + "\" customWidth=\"1\"/>")
                    .collect(Collectors.joining("", "<cols>", "</cols>")));
        }
        xml.add("<sheetData>");
        for (row = 1; row <= plan.above().size(); row++) {
            xml.add("<row r=\"" + row + "\"" + (row == 1 ? height(26) : "") + ">");
            text(0, looks.above(row - 1), plan.above().get(row - 1));
            xml.add("</row>");
        }
        row = header;
        lastFiltered = header;
        xml.add("<row r=\"" + row + "\"" + (typeset ? height(30) : "") + ">");
        for (int index = 0; index < columns.size(); index++) {
            text(index, looks.header(index), columns.get(index).title().replace('\n', ' '));
        }
    }

    private void endSheet() throws IOException {
        xml.add("</sheetData>");
        if (typeset && !plan.columns().isEmpty()) {
            String range =
                    "$A$" + plan.headerRow() + ":$" + letters[plan.columns().size() - 1] + "$" + lastFiltered;
            xml.add("<autoFilter ref=\"" + range.replace("$", "") + "\"/>");
            workbook.name("_FilterDatabase", range);
        }
        xml.add(new PrintSetup(plan, setup.style(), setup.paper()).xml() + "</worksheet>");
        xml.drainTo(out);
    }

    private static String height(int points) {
        return " ht=\"" + points + "\" customHeight=\"1\"";
    }

    /** A, B, ... Z, AA, AB. */
    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
