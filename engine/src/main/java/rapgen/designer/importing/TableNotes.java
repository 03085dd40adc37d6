package rapgen.designer.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.spelling.ColumnSurvey;
import rapgen.engine.source.table.TableSource;
import rapgen.engine.source.totals.TotalRows;
import rapgen.problem.Wording;

/**
 * Finds the notes under a table: last rows that have one text, or not the table's shape. As a record may have just one
 * value too, the first of them must be set off from the table, or be unlike all values above it.
 */
final class TableNotes {
    private final RecordCursor cursor;
    private final List<Cell> cells;
    private final BooleanSupplier mayBeTotal;
    private final int[] widest;
    private final List<String> notes = new ArrayList<>();
    private long before = Long.MAX_VALUE - 1;
    private boolean afterTotal;
    private boolean sawRecord;
    private boolean sawSparseRecord;

    private TableNotes(FileDefinition probe, TableSource source) {
        int width = source.columns().size();
        this.cursor = source.cursor();
        this.cells = IntStream.range(0, width)
                .mapToObj(column -> cursor.cell(Cell.anyText(column)))
                .toList();
        this.mayBeTotal = TotalRows.mayBeOne(probe, width, cursor);
        this.widest = new int[width];
    }

    /** Each note's place and start, as a message gives them. */
    static List<String> of(FileDefinition probe, TableSource source, RunContext context) throws IOException {
        TableNotes table = new TableNotes(probe, source);
        for (boolean inBlock = false; !table.cells.isEmpty() && (inBlock || table.cursor.load()); ) {
            context.cancellation().check();
            try {
                inBlock = table.cursor.advance();
                if (inBlock) {
                    table.take();
                }
            } catch (BadRecord misshapen) {
                inBlock = true;
                table.cells.get(0).locate();
                table.takeSparse(0, true);
            }
        }
        return table.notes.size() > Storage.MOST_FOOTER_ROWS ? List.of() : table.notes;
    }

    private void take() {
        cells.forEach(Cell::locate);
        int[] filled = IntStream.range(0, cells.size())
                .filter(column -> length(column) > 0)
                .toArray();
        String first = filled.length == 0 || filled.length > 2
                ? ""
                : cells.get(filled[0]).text();
        boolean total = mayBeTotal.getAsBoolean();
        if (cells.size() > 1
                && ColumnSurvey.isWord(first)
                && (filled.length == 1 || (first.endsWith(":") && !total && cells.size() > 2))) {
            takeSparse(filled[0], false);
            return;
        }
        sawSparseRecord |= !notes.isEmpty();
        notes.clear();
        for (int column : filled) {
            widest[column] = Math.max(widest[column], length(column));
        }
        sawRecord = true;
        afterTotal = total;
        before = cursor.position();
    }

    private void takeSparse(int column, boolean misshapen) {
        String text = cells.get(column).text();
        boolean setOff = cursor.position() > before + 1 || afterTotal;
        boolean unlike = text.contains(":")
                || text.startsWith("(")
                || (text.contains(" ") && length(column) > widest[column] + widest[column] / 2);
        if (notes.size() <= Storage.MOST_FOOTER_ROWS
                && sawRecord
                && (!notes.isEmpty() || setOff || (unlike && (misshapen || !sawSparseRecord)))) {
            notes.add(cursor.unit() + " " + cursor.position() + ", " + Wording.quote(text));
        }
        sawSparseRecord |= notes.isEmpty();
        afterTotal = false;
        before = cursor.position();
    }

    private int length(int column) {
        return cells.get(column).to() - cells.get(column).from();
    }
}
