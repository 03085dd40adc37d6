package rapgen.engine.source.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.table.Header;
import rapgen.engine.source.table.TableSource;
import rapgen.engine.source.totals.TotalRows;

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
        this(file, storage, data, context, null);
    }

    private SeparatedSource(
            FileDefinition file, Storage.Csv storage, DataFile data, RunContext context, @Nullable Dialect known)
            throws IOException {
        this.data = data;
        this.input = new TextInput(data, storage.encoding(), context.warnings());
        try {
            this.dialect = known != null ? known : new DialectSniffer(file, storage, data.name(), input).sniff();
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
        input.leaveOut(dialect.dataStart(), new Footer(storage.footer(), dialect.separator()));
        Spellings.Opener again = () -> new SeparatedSource(file, storage, data, context, dialect);
        this.spellings = new Spellings(file, again, storage.decimal(), context);
        this.totalRows =
                known == null ? new TotalRows(file, storage, dialect.width(), dialect::column, again, context) : null;
    }

    @Override
    public RecordCursor cursor() {
        return new CsvCursor(data.name(), input, dialect, spellings, totalRows);
    }

    @Override
    public Optional<Header> header() {
        return Optional.of(dialect.header());
    }

    @Override
    public List<Column> columns() {
        return Column.under(dialect.header(), dialect.width());
    }

    @Override
    public boolean pointIsDecimal() {
        return dialect.pointIsDecimal();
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
}
