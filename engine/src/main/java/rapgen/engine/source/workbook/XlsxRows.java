package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of an xlsx sheet. A row or cell that does not say where it is follows the one before. */
final class XlsxRows implements Workbook.Rows {
    private static final int SHEET_DATA = 2;
    private static final int ROW = 3;
    private static final int CELL = 4;

    private final XmlPart xml;
    private final MergeList merges;
    private final ExcelBook book;
    /** An array formula stands only in its first cell. These are the areas of those that have no result. */
    private final List<SheetRow.Area> unsavedAreas = new ArrayList<>();

    private long unsavedColumns;
    private boolean ended;
    private long number;

    XlsxRows(XmlPart xml, MergeList merges, ExcelBook book) throws IOException {
        this.xml = xml;
        this.merges = merges;
        this.book = book;
        this.ended = !xml.child(1, "sheetData");
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
        if (ended) {
            return null;
        }
        if (!xml.child(SHEET_DATA, "row")) {
            ended = true;
            xml.finish();
            return null;
        }
        number = xml.attribute("r").isEmpty() ? number + 1 : xml.number("r", 0);
        if (unsavedAreas.removeIf(area -> area.bottom() < number)) {
            unsavedColumns = unsavedAreas.stream().mapToLong(XlsxRows::width).sum();
        }
        SheetRow row = new SheetRow(number);
        for (int column = -1; xml.child(ROW, "c"); ) {
            String address = xml.attribute("r");
            column = address.isEmpty() ? column + 1 : column(address);
            readCell(row, column);
        }
        markUnsaved(row);
        return merges.handTo(row);
    }

    /** From 0, of an address such as D2. */
    static int column(String address) throws IOException {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
            column = column * 26 + (address.charAt(at) & 0x1F);
            WorkbookLimit.COLUMNS.check(column);
        }
        if (column == 0) {
            throw new IOException("a cell has a faulty address");
        }
        return column - 1;
    }

    private void readCell(SheetRow row, int column) throws IOException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String saved = null;
        boolean formula = false;
        String area = "";
        while (xml.child(CELL)) {
            if (xml.is("v")) {
                saved = xml.text();
            } else if (xml.is("is")) {
                type = "inlineStr";
                saved = XlsxText.rich(xml);
            } else if (xml.is("f")) {
                formula = true;
                area = xml.attribute("t").equals("array") ? xml.attribute("ref") : "";
            }
        }
        // Only a text can be an empty result.
        if (saved != null && (!saved.isBlank() || type.equals("str") || type.equals("inlineStr"))) {
            row.set(column, value(type, saved, style), formula);
        } else if (formula) {
            row.set(column, new SheetValue.Unsaved(), true);
            if (area.contains(":")) {
                unsavedAreas.add(XlsxMerges.area(area));
                unsavedColumns += width(unsavedAreas.get(unsavedAreas.size() - 1));
                WorkbookLimit.COLUMNS.check(unsavedColumns);
            }
        }
    }

    private static int width(SheetRow.Area area) {
        return Math.abs(area.right() - area.left()) + 1;
    }

    private void markUnsaved(SheetRow row) {
        for (SheetRow.Area area : unsavedAreas) {
            for (int column = area.left(); column <= area.right(); column++) {
                row.set(column, new SheetValue.Unsaved(), true);
            }
        }
    }

    private SheetValue value(String type, String saved, int style) throws IOException {
        return switch (type) {
            case "s" -> book.texts().get(Integer.parseInt(saved.strip()));
            case "inlineStr" -> new SheetValue.Text(saved);
            case "str" -> new SheetValue.Text(XlsxText.unescaped(saved));
            case "b" -> new SheetValue.Text(Boolean.toString(saved.strip().matches("1|true")));
            case "e" -> new SheetValue.Failed(saved.strip());
            case "d" ->
                TimeCell.ofIso(
                        saved.strip(),
                        Objects.requireNonNullElse(book.styles().format(style).shown(), TimeCell.Shown.BY_VALUE));
            default -> number(saved, style);
        };
    }

    /** Some writers save NaN or a word as a number. It is left to the field that reads it. */
    private SheetValue number(String saved, int style) {
        try {
            return book.number(SheetValue.Numeric.parse(saved), style);
        } catch (NumberFormatException e) {
            return new SheetValue.Text(saved.strip());
        }
    }

    @Override
    public boolean asksForCalculation() {
        return book.asksForCalculation();
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
