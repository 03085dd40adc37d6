package rapgen.engine.source.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.totals.TotalRows;
import rapgen.engine.source.workbook.SheetReader;
import rapgen.engine.source.workbook.SheetRow;
import rapgen.engine.source.workbook.WorkbookFile;
import rapgen.problem.RunFailure;

/** One sheet of a workbook, read as a table. */
public final class SheetSource extends RowSource {
    private static final int WIDEST_SHEET = 16_384;

    private final DataFile data;
    private final WorkbookFile book;
    private final RunContext context;
    private final SheetReader reader;
    private final int footer;
    private final Deque<Row> readAhead = new ArrayDeque<>();
    private final BitSet decoded = new BitSet();
    private final Header header;
    private final int width;
    /** Null in a second look at the sheet, which shares the open workbook and warns of nothing. */
    private final @Nullable TotalRows totalRows;

    private long bytesAhead;

    public static SheetSource open(FileDefinition file, Storage.Csv storage, DataFile data, RunContext context)
            throws IOException {
        WorkbookFile book = new WorkbookFile(data, storage.sheet(), context);
        try {
            return new SheetSource(new Opening(file, storage, data, book, context), true);
        } catch (IOException | RuntimeException e) {
            book.close();
            throw e;
        }
    }

    private record Opening(
            FileDefinition file, Storage.Csv storage, DataFile data, WorkbookFile book, RunContext context)
            implements Spellings.Opener {
        @Override
        public SheetSource open() throws IOException {
            return new SheetSource(this, false);
        }
    }

    private SheetSource(Opening opening, boolean first) throws IOException {
        super(new Spellings(opening.file(), opening, opening.storage().decimal(), opening.context()));
        this.data = opening.data();
        this.book = opening.book();
        this.context = opening.context();
        this.footer = opening.storage().footer();
        this.reader = book.reader();
        try {
            boolean more = true;
            while (more
                    && readAhead.size() <= Header.MOST_LINES_ABOVE + 1
                    && bytesAhead < Header.MOST_BYTES_AHEAD / 2) {
                more = readRow();
            }
            this.width =
                    readAhead.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            this.header = opening.storage().header()
                    ? takeHeader(opening.file(), opening.storage())
                    : new Header(List.of(), data.name());
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
        this.totalRows =
                first ? new TotalRows(opening.file(), opening.storage(), width, this::column, opening, context) : null;
    }

    private Header takeHeader(FileDefinition file, Storage.Csv storage) {
        List<HeaderFinder.Line> top = new ArrayList<>();
        long before = 0;
        for (Row row : readAhead) {
            top.add(new HeaderFinder.Line(
                    row.cells().texts(), data.name() + " row " + row.number(), row.number() > before + 1));
            before = row.number();
        }
        HeaderFinder.Found found = HeaderFinder.find(file, storage, top)
                .orElseThrow(() -> new RunFailure(data.name() + ": the sheet is empty; it has not even a header."));
        for (int i = 0; i <= found.last(); i++) {
            takeRow();
        }
        return found.header();
    }

    /** A row is given only when a whole footer is known to follow it. */
    @Override
    @Nullable
    Row nextRow() {
        while (readAhead.size() <= footer) {
            if (!readRow()) {
                if (totalRows != null) {
                    reader.placeholders(decoded).ifPresent(context.warnings()::note);
                }
                return null;
            }
        }
        return takeRow();
    }

    private Row takeRow() {
        Row row = readAhead.remove();
        bytesAhead -= row.cells().bytes();
        return row;
    }

    private boolean readRow() {
        SheetRow row = reader.next();
        if (row != null) {
            readAhead.add(new Row(row.number(), row));
            bytesAhead += row.bytes();
            Header.checkAhead(data.name(), bytesAhead);
        }
        return row != null;
    }

    @Override
    int column(Field field) {
        try {
            return header.column(field, WIDEST_SHEET);
        } catch (RunFailure missing) {
            throw otherSheets()
                    .map(note -> new RunFailure(missing.getMessage() + " Note that " + note, missing))
                    .orElse(missing);
        }
    }

    @Override
    synchronized void decodes(int column) {
        decoded.set(column);
    }

    @Override
    TotalRows.@Nullable Watch watchForTotals(RecordCursor cursor) {
        return totalRows == null ? null : totalRows.watch(cursor);
    }

    @Override
    public List<Column> columns() {
        return Column.under(header, width);
    }

    @Override
    public Optional<Header> header() {
        return Optional.of(header);
    }

    /** What to tell someone who named no sheet, if there are several. */
    public Optional<String> otherSheets() {
        return Optional.of(book.otherSheets()).filter(note -> !note.isEmpty());
    }

    @Override
    public boolean pointIsDecimal() {
        return false;
    }

    @Override
    public String name() {
        return data.name();
    }

    @Override
    public void close() throws IOException {
        if (totalRows == null) {
            reader.close();
            return;
        }
        try (book;
                totalRows) {
            reader.close();
        }
    }
}
