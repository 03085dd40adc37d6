package rapgen.engine.source.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.Storage;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.Target;
import rapgen.engine.source.spelling.Spellings;
import rapgen.spool.value.Bytes;

/** A source of rows of text. What it keeps as a number has a decimal point, and what it keeps as a date is ISO. */
abstract class RowSource implements TableSource {
    private static final int ROWS_IN_BLOCK = 2000;
    private static final int CHARACTERS_IN_BLOCK = 1 << 18;

    private final Spellings spellings;
    private long records;

    /** A row, its number as messages give it, and which of its cells are kept as numbers. */
    record Row(long number, List<String> cells, IntPredicate isNumber) {
        static Row of(long number, List<String> cells) {
            return new Row(number, cells, column -> false);
        }
    }

    RowSource(Spellings spellings) {
        this.spellings = spellings;
    }

    abstract @Nullable Row nextRow() throws IOException;

    /** A field's column, from 0. */
    abstract int column(Field field);

    @Override
    public RecordCursor cursor() {
        return new Cursor();
    }

    private final class Cursor implements RecordCursor {
        private final List<Row> rows = new ArrayList<>();
        private long firstRecord;
        private int current;

        @Override
        public boolean load() throws IOException {
            rows.clear();
            current = -1;
            firstRecord = records;
            long characters = 0;
            while (rows.size() < ROWS_IN_BLOCK && characters < CHARACTERS_IN_BLOCK) {
                Row row = nextRow();
                if (row == null) {
                    break;
                }
                rows.add(row);
                characters += row.cells().stream()
                        .mapToLong(cell -> cell.length() + 1L)
                        .sum();
            }
            records += rows.size();
            return !rows.isEmpty();
        }

        @Override
        public boolean advance() {
            return ++current < rows.size();
        }

        @Override
        public long recordNumber() {
            return firstRecord + current;
        }

        @Override
        public long position() {
            return rows.get(current).number();
        }

        @Override
        public String unit() {
            return "row";
        }

        @Override
        public Cell cell(Field field) {
            int column = column(field);
            Bytes text = new Bytes();
            return new Cell() {
                @Override
                public void locate() {
                    List<String> cells = rows.get(current).cells();
                    text.clear().add(column < cells.size() ? cells.get(column) : "");
                    if (text.size() > Storage.LONGEST_RECORD) {
                        throw BadRecord.in(field, "the value is longer than 1 MB.");
                    }
                    set(text.array(), 0, text.size());
                }

                @Override
                public boolean isNumber() {
                    return rows.get(current).isNumber().test(column);
                }
            };
        }

        @Override
        public Runnable decoder(Target target) {
            Cell cell = cell(target.field());
            Runnable spelled = spellings.decoder(cell, target, pointIsDecimal());
            if (target.field().format().type() != ValueType.NUMBER) {
                return spelled;
            }
            Runnable kept = spellings.decoderOfKeptNumbers(cell, target);
            return () -> (cell.isNumber() ? kept : spelled).run();
        }
    }
}
