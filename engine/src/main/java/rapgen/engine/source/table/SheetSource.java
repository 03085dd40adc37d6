package rapgen.engine.source.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.Wording;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.context.DataFile;
import rapgen.engine.context.RunContext;
import rapgen.engine.source.spelling.Spellings;

/** One sheet of an xlsx workbook, read as a table. */
public final class SheetSource extends RowSource {
    private static final int WIDEST_SHEET = 16_384;
    /** The library holds a workbook's shared texts as strings, which take a few times their size as XML. */
    private static final int HEAP_PER_BYTE_OF_TEXT = 2;

    private final DataFile data;
    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Deque<Row> readAhead = new ArrayDeque<>();
    private final Header header;
    private final int width;
    private final String otherSheets;
    private final TotalRows totalRows;

    public SheetSource(FileDefinition file, Storage.Csv storage, DataFile data, RunContext context) throws IOException {
        super(new Spellings(file, () -> new SheetSource(file, storage, data, context), storage.decimal(), context));
        this.data = data;
        this.totalRows = new TotalRows(file, data.name(), context.warnings());
        this.workbook = open(data, context);
        try {
            this.rows = sheet(storage.sheet()).openStream().iterator();
            List<Row> top = top();
            this.width = top.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            readAhead.addAll(storage.header() ? List.of() : top);
            this.header = storage.header() ? findHeader(file, top) : new Header(List.of(), data.name());
            List<String> sheets = workbook.getSheets()
                    .map(sheet -> Wording.quote(sheet.getName()))
                    .toList();
            this.otherSheets = storage.sheet() != null || sheets.size() < 2
                    ? ""
                    : "only the first of the sheets " + Wording.list(sheets) + " is read. Name another with \"sheet\".";
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e instanceof RunFailure failure ? failure : damaged(data, e);
        }
    }

    private static ReadableWorkbook open(DataFile data, RunContext context) throws IOException {
        Path path = data.isCompressed() ? context.scratchFile() : data.path();
        if (data.isCompressed()) {
            try (InputStream in = data.open()) {
                Files.copy(in, path);
            }
        }
        try (ZipFile zip = new ZipFile(path.toFile())) {
            long texts = zip.stream()
                    .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml"))
                    .mapToLong(ZipEntry::getSize)
                    .sum();
            if (texts * HEAP_PER_BYTE_OF_TEXT > context.resources().memory()) {
                throw new RunFailure(data.name() + " holds " + (texts >> 20)
                        + " MB of text, more than half of the job's memory. Save it as CSV, or raise job-memory.");
            }
            return new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            throw e instanceof RunFailure failure ? failure : damaged(data, e);
        }
    }

    private static RunFailure damaged(DataFile data, Exception cause) {
        return new RunFailure(
                data.name() + " is a zip archive but not a sound xlsx workbook. Save it again as xlsx or CSV.", cause);
    }

    private Sheet sheet(@Nullable String name) {
        return name == null
                ? workbook.getFirstSheet()
                : workbook.findSheet(name)
                        .orElseThrow(() ->
                                new RunFailure(data.name() + " has no sheet " + Wording.quote(name) + ". It has "
                                        + Wording.list(workbook.getSheets()
                                                .map(sheet -> Wording.quote(sheet.getName()))
                                                .toList())
                                        + "."));
    }

    private List<Row> top() {
        return Stream.generate(this::readRow)
                .limit(Header.MOST_LINES_ABOVE + 1L)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    private Header findHeader(FileDefinition file, List<Row> top) {
        if (top.isEmpty()) {
            throw new RunFailure(data.name() + ": the sheet is empty; it has not even a header.");
        }
        List<Header> candidates = top.stream()
                .map(row -> new Header(row.cells(), data.name() + " row " + row.number()))
                .toList();
        Header full = Header.firstFull(candidates).orElseThrow();
        Header best = Collections.max(
                candidates,
                Comparator.<Header>comparingInt(row -> row.score(file)).thenComparing(full::equals));
        readAhead.addAll(top.subList(candidates.indexOf(best) + 1, top.size()));
        return best;
    }

    @Override
    @Nullable
    Row nextRow() {
        Row row = readAhead.isEmpty() ? readRow() : readAhead.poll();
        if (row != null && (row.cells().size() < width || row.cells().contains(""))) {
            byte[] first = row.cells().get(0).getBytes(UTF_8);
            if (totalRows.isLabel(first, 0, first.length)) {
                totalRows.warn();
            }
        }
        return row;
    }

    private @Nullable Row readRow() {
        try {
            while (rows.hasNext()) {
                org.dhatim.fastexcel.reader.Row row = rows.next();
                List<String> cells = row.stream().map(SheetCells::text).toList();
                if (!cells.stream().allMatch(String::isBlank)) {
                    return new Row(
                            row.getRowNum(),
                            cells,
                            column -> column < cells.size() && SheetCells.isNumber(row.getCell(column)));
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw damaged(data, e);
        }
    }

    @Override
    int column(Field field) {
        try {
            return header.column(field, WIDEST_SHEET);
        } catch (RunFailure missing) {
            throw otherSheets.isEmpty()
                    ? missing
                    : new RunFailure(missing.getMessage() + " Note that " + otherSheets, missing);
        }
    }

    @Override
    public List<Column> columns() {
        return Column.under(header, width);
    }

    /** What to tell someone who named no sheet, if there are several. */
    public Optional<String> otherSheets() {
        return Optional.of(otherSheets).filter(note -> !note.isEmpty());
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
        workbook.close();
    }
}
