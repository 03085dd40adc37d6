package rapgen.engine.source.text;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Declarations;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.table.TableSource;
import rapgen.problem.Wording;

/** JSON Lines: an object on each line. A value that a line does not have is empty. */
public final class JsonLinesSource implements TableSource {
    private final Storage.JsonLines storage;
    private final DataFile data;
    private final RunContext context;
    private final TextInput input;
    private final Spellings spellings;
    private final Set<String> sought = new HashSet<>();
    private @Nullable List<String> paths;

    public JsonLinesSource(FileDefinition file, Storage.JsonLines storage, DataFile data, RunContext context)
            throws IOException {
        this.storage = storage;
        this.data = data;
        this.context = context;
        this.input = newInput();
        this.spellings = new Spellings(
                file, () -> new JsonLinesSource(file, storage, data, context), storage.decimal(), context);
    }

    private TextInput newInput() throws IOException {
        return new TextInput(data, storage.encoding(), context.warnings());
    }

    @Override
    public RecordCursor cursor() {
        JsonCells cells = new JsonCells();
        return new Cursor(input, cells, cells);
    }

    /** The paths of all plain values, in the order in which they first come. It reads the whole file. */
    @Override
    public List<Column> columns() {
        return paths().stream().map(path -> new Column(path, null, 0, true)).toList();
    }

    private synchronized List<String> paths() {
        if (paths == null) {
            Set<String> all = new LinkedHashSet<>();
            search(
                    (path, parser) -> {
                        if (parser.currentToken().isScalarValue()) {
                            all.add(path);
                        }
                    },
                    () -> all.size() > Declarations.MOST_FIELDS);
            paths = List.copyOf(all);
        }
        return paths;
    }

    /** A misspelt path would be empty in every record. A sound one is as a rule found on the first line. */
    private synchronized void warnIfAbsent(Field field) {
        if (sought.add(path(field))) {
            JsonCells cells = new JsonCells();
            JsonCells.PathCell cell = cells.add(field, path(field));
            if (search(cells, cell::isPresent) > 0 && !cell.isPresent()) {
                context.warnings()
                        .note(data.name() + ": no line has " + Wording.quote(path(field)) + ", so field " + field.name()
                                + " is always empty. Name its path with \"column\"."
                                + Wording.suggest(path(field), paths()));
            }
        }
    }

    /** Gives the number of sound lines that were read until the search was done. */
    private long search(JsonLine.Visitor visitor, BooleanSupplier done) {
        long lines = 0;
        try (TextInput again = newInput()) {
            Cursor cursor = new Cursor(again, new JsonCells(), visitor);
            for (boolean inBlock = false; !done.getAsBoolean() && (inBlock || cursor.load()); ) {
                context.cancellation().check();
                try {
                    inBlock = cursor.advance();
                    lines += inBlock ? 1 : 0;
                } catch (BadRecord e) {
                    // The real scan reports it.
                    inBlock = true;
                }
            }
            return lines;
        } catch (IOException e) {
            throw DataFile.unreadable(data.name(), e);
        }
    }

    private String path(Field field) {
        return field.position() instanceof Field.Numbered numbered
                ? paths().get(numbered.column() - 1)
                : ((Field.Headed) field.position()).header();
    }

    @Override
    public boolean pointIsDecimal() {
        return true;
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
        private final JsonLine json = new JsonLine();
        private final JsonCells cells;
        private final JsonLine.Visitor visitor;
        private final byte lineEnd;
        private int start;
        private int end;

        Cursor(TextInput lines, JsonCells cells, JsonLine.Visitor visitor) {
            super(lines, Delimiters.ofLines(lines.lineEnd()));
            this.lineEnd = lines.lineEnd();
            this.cells = cells;
            this.visitor = visitor;
        }

        @Override
        int split(byte[] bytes, int from) {
            start = from;
            end = EightBytes.indexOf(bytes, from, block.bytes.size(), lineEnd);
            return end + 1;
        }

        @Override
        int lines() {
            return 1;
        }

        @Override
        boolean isBlank(byte[] bytes) {
            while (start < end && (bytes[start] == ' ' || bytes[start] == '\t' || bytes[start] == '\r')) {
                start++;
            }
            return start == end;
        }

        @Override
        void checkShape() {
            cells.clear();
            json.walk(block.bytes.array(), start, end, visitor);
        }

        @Override
        public JsonCells.PathCell cell(Field field) {
            return cells.add(field, path(field));
        }

        @Override
        public Runnable decoder(FieldSlot target) {
            warnIfAbsent(target.field());
            JsonCells.PathCell cell = cell(target.field());
            Runnable decoder = spellings.decoderOfTyped(cell, target, pointIsDecimal());
            return () -> {
                cell.requireOneValue();
                decoder.run();
            };
        }
    }
}
