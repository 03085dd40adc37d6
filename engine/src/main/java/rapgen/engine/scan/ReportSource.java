package rapgen.engine.scan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.format.Format;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.RowShape;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** The rows of one level of a report that has run within this job, from its spool file. A column goes by its cell's key. */
final class ReportSource implements RecordSource {
    private static final int BYTES_IN_BLOCK = 1 << 17;
    private static final int LACKING = -1;

    private final FileDefinition file;
    private final Storage.OfReport storage;
    private final Warnings warnings;
    private final Cancellation cancellation;
    private final SpoolFile spool;
    private final SpoolFile.Rows rows;
    private final List<RowShape> shapes;

    /** By shape; null for a shape whose rows are no records. */
    private final @Nullable RowCodec[] codecs;

    private long taken;

    ReportSource(FileDefinition file, Storage.OfReport storage, RunContext context) {
        this.file = file;
        this.storage = storage;
        this.warnings = context.warnings();
        this.cancellation = context.cancellation();
        this.spool = SpoolFile.open(context.spoolFileOf(file.shortname()));
        this.rows = spool.rows();
        this.shapes = spool.layout().shapes();
        this.codecs = new RowCodec[shapes.size()];
        for (int i = 0; i < codecs.length; i++) {
            RowShape shape = shapes.get(i);
            codecs[i] = isRecord(shape) ? shape.codec() : null;
        }
        if (shapes.stream().noneMatch(this::isRecord)) {
            spool.close();
            throw new RunFailure(name() + " has no rows at level " + storage.level() + ". Give it totals, or give file "
                    + file.shortname() + " another level.");
        }
    }

    /** The rows of summaries have no level in JSON lines either. */
    private boolean isRecord(RowShape shape) {
        return shape.isData() && shape.table() == 0 && shape.level() == storage.level();
    }

    @Override
    public RecordCursor cursor() {
        return new Cursor();
    }

    @Override
    public String name() {
        return "report " + storage.code();
    }

    @Override
    public void close() {
        spool.close();
    }

    /** For each shape, the cell that fills a field. */
    private int[] cellsOf(Field field) {
        String wanted = ((Field.Headed) field.position()).header();
        List<String> keys = shapes.stream()
                .filter(this::isRecord)
                .flatMap(shape -> shape.cells().stream())
                .map(RowShape.Cell::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
        // The name of a field has no case, but a value across has.
        int bracket = wanted.contains("[") ? wanted.indexOf('[') : wanted.length();
        Optional<String> key = keys.stream()
                .filter(each -> each.equalsIgnoreCase(wanted) && each.endsWith(wanted.substring(bracket)))
                .findFirst();
        if (key.isEmpty()) {
            String lack = name() + " has no column " + Wording.quote(wanted) + " at level " + storage.level();
            String fieldName = "field " + field.name() + " of file " + file.shortname();
            boolean across =
                    bracket < wanted.length() && keys.stream().anyMatch(wanted.substring(0, bracket)::equalsIgnoreCase);
            if (!across) {
                throw new RunFailure(lack + " for " + fieldName + ". It has " + Wording.list(keys)
                        + ". Name the right one with \"column\".");
            }
            warnings.note(lack + " in this run, so " + fieldName + " is empty. It has " + Wording.list(keys) + ".");
        }
        return shapes.stream()
                .mapToInt(shape -> key.isPresent() && isRecord(shape) ? cellOf(shape, key.get(), field) : LACKING)
                .toArray();
    }

    private int cellOf(RowShape shape, String key, Field field) {
        int cell = shape.cells().stream().map(RowShape.Cell::key).toList().indexOf(key);
        Format format =
                cell == LACKING ? field.format() : shape.cells().get(cell).format();
        if (format.type() != field.format().type()) {
            throw new RunFailure("field " + field.name() + " of file " + file.shortname() + " is "
                    + field.format().type() + ", but " + key + " is " + format.type() + " in " + name()
                    + ". Give it a format such as \"" + format + "\".");
        }
        return cell;
    }

    private final class Cursor implements RecordCursor {
        /** Each row is its shape, and then its cells. */
        private final Bytes block = new Bytes();

        private final Values cells = new Values(
                shapes.stream().mapToInt(each -> each.cells().size()).max().orElse(0));
        private int next;
        private int shape;
        private long number;

        @Override
        public boolean load() {
            block.clear();
            next = 0;
            number = taken;
            while (block.size() < BYTES_IN_BLOCK && rows.next()) {
                cancellation.check();
                RowCodec codec = codecs[rows.shape()];
                if (codec != null) {
                    block.addInt(rows.shape());
                    codec.write(rows.values(), block);
                    taken++;
                }
            }
            block.reserve(Bytes.SLACK);
            return block.size() > 0;
        }

        @Override
        public boolean advance() {
            if (next == block.size()) {
                return false;
            }
            shape = Bytes.intAt(block.array(), next);
            next = Objects.requireNonNull(codecs[shape]).read(block.array(), next + Integer.BYTES, cells);
            number++;
            return true;
        }

        @Override
        public long recordNumber() {
            return number - 1;
        }

        @Override
        public long position() {
            return number;
        }

        @Override
        public String unit() {
            return "row";
        }

        private Format format(int cell) {
            return shapes.get(shape).cells().get(cell).format();
        }

        @Override
        public Cell cell(Field field) {
            int[] byShape = cellsOf(field);
            return Cell.showing(() -> {
                int cell = byShape[shape];
                return cell == LACKING || cells.isEmpty(cell, format(cell).type())
                        ? ""
                        : cells.constant(cell, format(cell)).toString();
            });
        }

        @Override
        public Runnable decoder(FieldSlot target) {
            int[] byShape = cellsOf(target.field());
            return () -> {
                int cell = byShape[shape];
                if (cell == LACKING) {
                    target.setEmpty();
                } else {
                    target.take(cells, cell, format(cell).decimals());
                }
            };
        }
    }
}
