package rapgen.engine.source.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.Wording;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.context.DataFile;
import rapgen.engine.context.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.Target;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.table.TableSource;
import rapgen.engine.source.table.TotalRows;

/** A file of separated values. */
public final class SeparatedSource implements TableSource {
    private final DataFile data;
    private final TextInput input;
    private final Dialect dialect;
    private final Spellings spellings;
    private final TotalRows totalRows;

    public SeparatedSource(FileDefinition file, Storage.Csv storage, DataFile data, RunContext context)
            throws IOException {
        this.data = data;
        this.totalRows = new TotalRows(file, data.name(), context.warnings());
        this.input = new TextInput(data, storage.encoding(), context.warnings());
        try {
            this.dialect = new DialectSniffer(file, storage, data.name(), input).sniff();
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
        input.skip(dialect.dataStart());
        this.spellings = new Spellings(
                file, () -> new SeparatedSource(file, storage, data, context), storage.decimal(), context);
    }

    @Override
    public RecordCursor cursor() {
        return new Cursor(new CsvRow(dialect.separator(), input.lineEnd()));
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
        input.close();
    }

    private final class Cursor extends TextCursor {
        private final CsvRow row;

        Cursor(CsvRow row) {
            super(input, bytes -> row.recordEnds().afterLast(bytes.array(), bytes.size()));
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
                throw new BadRecord("the row has " + Wording.count(row.count(), "field") + ", but the file has "
                        + Wording.count(dialect.width(), "column") + ". "
                        + (row.count() > dialect.width()
                                ? "Put a value that holds " + separator + " in double quotes."
                                : "The row may be cut short, or be a note that does not belong in the table."));
            }
            if (totalRows.isLabel(block.bytes.array(), row.start(0), row.end(0))
                    && IntStream.range(1, row.count()).anyMatch(cell -> row.start(cell) == row.end(cell))) {
                totalRows.warn();
            }
        }

        @Override
        public Cell cell(Field field) {
            int column = dialect.header().column(field, dialect.width());
            boolean padded = dialect.padded();
            return new Cell() {
                @Override
                public void locate() {
                    byte[] bytes = block.bytes.array();
                    int start = row.start(column);
                    while (padded && start < row.end(column) && bytes[start] == ' ') {
                        start++;
                    }
                    set(bytes, start, row.end(column));
                }
            };
        }

        @Override
        public Runnable decoder(Target target) {
            return spellings.decoder(cell(target.field()), target, pointIsDecimal());
        }
    }
}
