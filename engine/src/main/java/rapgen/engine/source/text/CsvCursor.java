package rapgen.engine.source.text;

import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.totals.TotalRows;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.value.Values;

/** Walks through separated values: along the {@link CsvGrid} of a block that has one, and else row by row. */
final class CsvCursor extends TextCursor {
    private final String name;
    private final Dialect dialect;
    private final Spellings spellings;
    private final CsvGrid grid;
    private final CsvRow row;
    private final TotalRows.@Nullable Watch totals;
    private boolean isGrid;
    private int rows;
    private int place;

    /** Without {@code totalRows} it takes all rows. */
    CsvCursor(String name, TextInput input, Dialect dialect, Spellings spellings, @Nullable TotalRows totalRows) {
        super(input, Delimiters.ofCells(dialect.separator(), input.lineEnd()));
        this.name = name;
        this.dialect = dialect;
        this.spellings = spellings;
        this.grid = new CsvGrid(input.lineEnd(), dialect.width());
        this.row = new CsvRow(dialect.separator(), input.lineEnd());
        this.totals = totalRows == null ? null : totalRows.watch(this);
    }

    @Override
    void startBlock() {
        isGrid = dialect.width() > 0 && grid.split(block);
        rows = isGrid ? grid.rows() : 0;
        place = isGrid ? -1 : 0;
        if (totals != null) {
            totals.startBlock();
        }
    }

    @Override
    boolean nextRecord() {
        if (!isGrid) {
            return super.nextRecord();
        }
        while (place + 1 < rows) {
            place++;
            if ((totals != null && totals.isCleared(place)) || (!isBlank(block.bytes.array()) && isRecord())) {
                record++;
                return true;
            }
        }
        return false;
    }

    @Override
    public int placeInBlock() {
        return place;
    }

    @Override
    public long position() {
        return isGrid ? block.firstLine + grid.linesBefore(place) : super.position();
    }

    @Override
    int split(byte[] bytes, int from) {
        try {
            return row.split(bytes, from, block.bytes.size());
        } catch (CsvRow.BadQuote e) {
            throw new RunFailure(name + " line " + position() + ": " + e.getMessage());
        }
    }

    @Override
    int lines() {
        return row.lines();
    }

    private int cells() {
        return isGrid ? dialect.width() : row.count();
    }

    private long range(int column) {
        return isGrid ? grid.cell(place, column) : Values.range(row.start(column), row.end(column));
    }

    @Override
    boolean isBlank(byte[] bytes) {
        for (int column = 0; column < Math.min(cells(), CsvRow.MOST_CELLS); column++) {
            long range = range(column);
            for (int at = Values.from(range); at < Values.to(range); at++) {
                if (bytes[at] != ' ' && bytes[at] != '\t') {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    void checkShape() {
        if (cells() != dialect.width()) {
            String separator =
                    dialect.separator() == '\t' ? "a tab" : Wording.quote(Character.toString(dialect.separator()));
            throw new BadRecord(
                    "the row has " + Wording.count(cells(), "field") + ", but the file has "
                            + Wording.count(dialect.width(), "column") + ". "
                            + (cells() > dialect.width()
                                    ? "Put a value that holds " + separator + " in double quotes."
                                    : "The row may be cut short, or be a note. Notes under the table are left out with \"footer\" in the file definition."));
        }
    }

    @Override
    boolean isRecord() {
        return totals == null || totals.admits();
    }

    @Override
    public @Nullable String warning() {
        return totals == null || cells() != dialect.width() ? null : totals.warning();
    }

    @Override
    public Cell cell(Field field) {
        return new CsvCell(dialect.column(field));
    }

    @Override
    public Runnable decoder(FieldSlot target) {
        return spellings.decoder(cell(target.field()), target, dialect.pointIsDecimal());
    }

    private final class CsvCell extends Cell {
        private final int column;

        CsvCell(int column) {
            this.column = column;
        }

        @Override
        public void locate() {
            byte[] bytes = block.bytes.array();
            long range = bare(bytes, range(column));
            set(bytes, Values.from(range), Values.to(range));
        }

        @Override
        public boolean locateAll(BlockColumn all) {
            byte[] bytes = block.bytes.array();
            long[] ranges = all.start(bytes, rows);
            for (int each = 0; each < rows; each++) {
                ranges[each] = bare(bytes, grid.cell(each, column));
            }
            return isGrid;
        }

        /** Exports write ="00123" to keep a spreadsheet from taking a code for a number. */
        private long bare(byte[] bytes, long range) {
            int from = Values.from(range);
            int to = trimmed(bytes, from, Values.to(range));
            while (dialect.padded() && from < to && bytes[from] == ' ') {
                from++;
            }
            boolean isFormula = bytes[from] == '='
                    && to - from >= 3
                    && bytes[from + 1] == '"'
                    && EightBytes.indexOf(bytes, from + 2, to, '"') == to - 1;
            return isFormula ? Values.range(from + 2, trimmed(bytes, from + 2, to - 1)) : Values.range(from, to);
        }
    }
}
