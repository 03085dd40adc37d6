package rapgen.engine.source;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;

/** The cells of a row that is handed over whole. Columns count from 0, and those past the row's end are empty. */
public interface RowCells {
    int size();

    /** As a field of a type reads it. What is kept as a number has a decimal point, and a date is ISO. */
    String text(int column, ValueType type);

    /** About how much of the heap it takes. */
    long bytes();

    /** See {@link Cell#isNumber}. */
    default boolean isNumber(int column) {
        return false;
    }

    /** See {@link Cell#isRepeated}. */
    default boolean isRepeated(int column) {
        return false;
    }

    /** Why a cell's value is not known, if it is not. */
    default @Nullable String fault(int column) {
        return null;
    }

    /** Why a cell may not be what a text field should get, if it may not. */
    default @Nullable String doubt(int column) {
        return null;
    }

    default List<String> texts() {
        return IntStream.range(0, size())
                .mapToObj(column -> text(column, ValueType.TEXT))
                .toList();
    }

    /** Cells that are all text. */
    record Texts(List<String> texts) implements RowCells {
        private static final int BYTES_AROUND_TEXT = 8;

        @Override
        public int size() {
            return texts.size();
        }

        @Override
        public String text(int column, ValueType type) {
            return column < texts.size() ? texts.get(column) : "";
        }

        @Override
        public long bytes() {
            return texts.stream()
                    .mapToLong(text -> 2L * text.length() + BYTES_AROUND_TEXT)
                    .sum();
        }
    }
}
