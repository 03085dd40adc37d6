package rapgen.engine.source.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.file.Storage;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.AmbiguousValue;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RowCells;
import rapgen.engine.source.spelling.Spellings;
import rapgen.engine.source.totals.TotalRows;

/** A source whose rows are handed over whole. */
abstract class RowSource implements TableSource {
    private static final int ROWS_IN_BLOCK = 2000;
    private static final int BYTES_IN_BLOCK = 1 << 20;

    private final Spellings spellings;

    /** A row, and its number as messages give it. */
    record Row(long number, RowCells cells) {
        static Row of(long number, List<String> cells) {
            return new Row(number, new RowCells.Texts(cells));
        }
    }

    RowSource(Spellings spellings) {
        this.spellings = spellings;
    }

    abstract @Nullable Row nextRow() throws IOException;

    /** A field's column, from 0. */
    abstract int column(Field field);

    /** Told of each column whose values a report takes. */
    void decodes(int column) {}

    /** Null if the source has no total rows to look for. */
    TotalRows.@Nullable Watch watchForTotals(RecordCursor cursor) {
        return null;
    }

    @Override
    public RecordCursor cursor() {
        Cursor cursor = new Cursor();
        cursor.totals = watchForTotals(cursor);
        return cursor;
    }

    private final class Cursor implements RecordCursor {
        private final List<Row> rows = new ArrayList<>();
        private TotalRows.@Nullable Watch totals;
        private long record = -1;
        private int current;

        @Override
        public boolean load() throws IOException {
            rows.clear();
            current = -1;
            long bytes = 0;
            while (rows.size() < ROWS_IN_BLOCK && bytes < BYTES_IN_BLOCK) {
                Row row = nextRow();
                if (row == null) {
                    break;
                }
                rows.add(row);
                bytes += row.cells().bytes();
            }
            return !rows.isEmpty();
        }

        @Override
        public boolean advance() {
            while (++current < rows.size()) {
                if (totals == null || totals.admits()) {
                    record++;
                    return true;
                }
            }
            return false;
        }

        @Override
        public @Nullable String warning() {
            return totals == null ? null : totals.warning();
        }

        @Override
        public long recordNumber() {
            return record;
        }

        @Override
        public long position() {
            return rows.get(current).number();
        }

        @Override
        public String unit() {
            return "row";
        }

        private RowCells cells() {
            return rows.get(current).cells();
        }

        @Override
        public Cell cell(Field field) {
            int column = column(field);
            ValueType type = field.format().type();
            Bytes text = new Bytes();
            return new Cell() {
                @Override
                public void locate() {
                    text.clear().add(cells().text(column, type));
                    if (text.size() > Storage.LONGEST_RECORD) {
                        throw BadRecord.in(field, "the value is longer than 1 MB.");
                    }
                    set(text.array(), 0, text.size());
                }

                @Override
                public boolean isNumber() {
                    return cells().isNumber(column);
                }

                @Override
                public boolean isRepeated() {
                    return cells().isRepeated(column);
                }
            };
        }

        @Override
        public Runnable decoder(FieldSlot target) {
            Field field = target.field();
            int column = column(field);
            decodes(column);
            Runnable decoder = spellings.decoderOfTyped(cell(field), target, pointIsDecimal());
            boolean isText = field.format().type() == ValueType.TEXT;
            return () -> {
                String fault = cells().fault(column);
                if (fault != null) {
                    throw new AmbiguousValue(field, fault);
                }
                decoder.run();
                String doubt = isText ? cells().doubt(column) : null;
                if (doubt != null && !target.values().isEmpty(target.slot(), ValueType.TEXT)) {
                    spellings.warnOnce(field, doubt);
                }
            };
        }
    }
}
