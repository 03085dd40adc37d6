package rapgen.engine.source.totals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.problem.RunFailure;

/** Which of a table's columns its definition reads as numbers, and which as text or dates. */
final class TableColumns {
    private final int width;
    private final BitSet texts = new BitSet();
    private final BitSet numbers = new BitSet();
    private final List<Field> numberFields = new ArrayList<>();
    private final int[] textsFirst;

    TableColumns(FileDefinition file, int width, ToIntFunction<Field> columnOf) {
        this.width = width;
        for (Field field : file.fields()) {
            int column = field.position() instanceof Field.Absent ? width : ifPresent(field, columnOf);
            if (column < width && field.format().type() == ValueType.NUMBER) {
                numbers.set(column);
                numberFields.add(field);
            } else if (column < width) {
                texts.set(column);
            }
        }
        texts.andNot(numbers);
        this.textsFirst = IntStream.concat(
                        texts.stream(),
                        IntStream.range(0, width).filter(column -> !isText(column) && !isNumber(column)))
                .toArray();
    }

    /** A column that the report does not use need not be in the file. */
    private int ifPresent(Field field, ToIntFunction<Field> columnOf) {
        try {
            return columnOf.applyAsInt(field);
        } catch (RunFailure missing) {
            return width;
        }
    }

    int width() {
        return width;
    }

    boolean isText(int column) {
        return texts.get(column);
    }

    boolean isNumber(int column) {
        return numbers.get(column);
    }

    List<Field> numberFields() {
        return numberFields;
    }

    /** All columns but the numbers. */
    int[] textsFirst() {
        return textsFirst;
    }
}
