package rapgen.engine.source.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.table.Header;
import rapgen.engine.source.table.TableSource;
import rapgen.engine.source.totals.TotalRows;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** A file of separated values. */
public final class SeparatedSource implements TableSource {
    private final DataFile data;
    private final TextInput input;
    private final Dialect dialect;
    private final Spellings spellings;
    /** Null in a second look at the file, which takes all rows. */
    private final @Nullable TotalRows totalRows;

    public SeparatedSource(FileDefinition file, Storage.Csv storage, DataFile data, RunContext context)
            throws IOException {
        this(file, storage, data, context, true);
    }

    private SeparatedSource(FileDefinition file, Storage.Csv storage, DataFile data, RunContext context, boolean first)
            throws IOException {
        this.data = data;
        this.input = new TextInput(data, storage.encoding(), context.warnings());
        try {
            this.dialect = new DialectSniffer(file, storage, data.name(), input).sniff();
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
        input.leaveOut(dialect.dataStart(), new Footer(storage.footer(), dialect.separator()));
        Spellings.Opener again = () -> new SeparatedSource(file, storage, data, context, false);
        this.spellings = new Spellings(file, again, storage.decimal(), context);
        this.totalRows = first ? new TotalRows(file, storage, dialect.width(), this::column, again, context) : null;
    }

    private int column(Field field) {
        return dialect.header().column(field, dialect.width());
    }

    @Override
    public RecordCursor cursor() {
        Cursor cursor = new Cursor(new CsvRow(dialect.separator(), input.lineEnd()));
        cursor.totals = totalRows == null ? null : totalRows.watch(cursor);
        return cursor;
    }

    @Override
    public Optional<Header> header() {
        return Optional.of(dialect.header());
    }

    @Override
    public List<Column> columns() {
        return Column.under(dialect.header(), dialect.width());
    }

    /** Where commas separate, a point is a decimal point; but a comma in quotes may be either. */
    @Override
    public boolean pointIsDecimal() {
        return dialect.separator() == ',';
    }

    @Override
    public String name() {
        return data.name();
    }

    @Override
    public void close() throws IOException {
        try (totalRows) {
            input.close();
        }
    }

    /** Exports write ="00123" to keep a spreadsheet from taking a code for a number. */
    private static boolean isQuotedFormula(byte[] bytes, int from, int to) {
        return to - from >= 3 && bytes[from + 1] == '"' && EightBytes.indexOf(bytes, from + 2, to, '"') == to - 1;
    }

    private final class Cursor extends TextCursor {
        private final CsvRow row;
        private TotalRows.@Nullable Watch totals;

        Cursor(CsvRow row) {
            super(input, row.recordEnds()::afterLast);
            this.row = row;
        }

        @Override
        int split(byte[] bytes, int from) {
            try {
                if (from == 0) {
                    row.startBlock(bytes, block.bytes.size());
                }
                return row.splitNext(bytes, from, block.bytes.size());
            } catch (CsvRow.BadQuote e) {
                throw new RunFailure(data.name() + " line " + position() + ": " + e.getMessage());
            }
        }

        @Override
        int lines() {
            return row.lines();
        }

        @Override
        boolean isBlank(byte[] bytes) {
            return row.isBlank(bytes);
        }

        @Override
        void checkShape() {
            if (row.count() != dialect.width()) {
                String separator =
                        dialect.separator() == '\t' ? "a tab" : Wording.quote(Character.toString(dialect.separator()));
                throw new BadRecord(
                        "the row has " + Wording.count(row.count(), "field") + ", but the file has "
                                + Wording.count(dialect.width(), "column") + ". "
                                + (row.count() > dialect.width()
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
            return totals == null || row.count() != dialect.width() ? null : totals.warning();
        }

        @Override
        public Cell cell(Field field) {
            int column = column(field);
            boolean padded = dialect.padded();
            return new Cell() {
                @Override
                public void locate() {
                    byte[] bytes = block.bytes.array();
                    int start = row.start(column);
                    while (padded && start < row.end(column) && bytes[start] == ' ') {
                        start++;
                    }
                    int end = row.end(column);
                    if (bytes[start] == '=' && isQuotedFormula(bytes, start, end)) {
                        set(bytes, start + 2, end - 1);
                    } else {
                        set(bytes, start, end);
                    }
                }
            };
        }

        @Override
        public Runnable decoder(FieldSlot target) {
            return spellings.decoder(cell(target.field()), target, pointIsDecimal());
        }
    }
}
