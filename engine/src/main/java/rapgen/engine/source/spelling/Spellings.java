package rapgen.engine.source.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.ValueType;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/**
 * How one file spells its numbers, dates and codes. A question is settled when a value first raises it, by reading the
 * file again up to the first value that answers it. A clean file therefore costs next to nothing.
 */
public final class Spellings {
    private final FileDefinition file;
    private final Opener opener;
    private final @Nullable Character statedMark;
    private final List<String> emptyWords;
    private final RunContext context;
    private final Map<Field, Character> marks = new HashMap<>();
    private final Map<Field, Integer> orders = new HashMap<>();
    private final Set<Field> surveyedTexts = new HashSet<>();
    private final Set<Field> warnedTexts = new HashSet<>();

    /** Opens the same file once more. */
    public interface Opener {
        RecordSource open() throws IOException;
    }

    public Spellings(FileDefinition file, Opener opener, @Nullable Character statedMark, RunContext context) {
        this.file = file;
        this.opener = opener;
        this.statedMark = statedMark;
        this.emptyWords = file.storage().emptyWords();
        this.context = context;
    }

    /** The decoder of a field that is stored as characters. {@code pointIsDecimal} settles 1.234 if no other value does. */
    public Runnable decoder(Cell cell, FieldSlot target, boolean pointIsDecimal) {
        Field field = target.field();
        Runnable decoder = switch (field.format().type()) {
            case NUMBER -> new NumberDecoder(cell, target, () -> decimalMark(field), pointIsDecimal);
            case DATE -> new DateDecoder(cell, target, context.system().centuryFrom(), () -> dateOrders(field));
            default ->
                new TextDecoder(
                        cell, target, () -> warnOfFloatedCodes(field), code -> warnOnce(field, shortened(code)));
        };
        return orEmpty(decoder, cell, target);
    }

    /** The same for a source that {@link Cell#isNumber keeps some cells as numbers}. */
    public Runnable decoderOfTyped(Cell cell, FieldSlot target, boolean pointIsDecimal) {
        Runnable spelled = decoder(cell, target, pointIsDecimal);
        if (target.field().format().type() != ValueType.NUMBER) {
            return spelled;
        }
        Runnable kept = orEmpty(new NumberDecoder(cell, target, () -> '.', true), cell, target);
        return () -> (cell.isNumber() ? kept : spelled).run();
    }

    private Runnable orEmpty(Runnable decoder, Cell cell, FieldSlot target) {
        if (emptyWords.isEmpty()) {
            return decoder;
        }
        byte[][] words = emptyWords.stream().map(word -> word.getBytes(UTF_8)).toArray(byte[][]::new);
        return () -> {
            cell.locate();
            for (byte[] word : words) {
                if (Arrays.equals(cell.bytes(), cell.from(), cell.to(), word, 0, word.length)) {
                    target.values()
                            .setEmpty(target.slot(), target.field().format().type());
                    return;
                }
            }
            decoder.run();
        };
    }

    /** A column's own values decide, else those of the file's other numbers; 0 if none does. */
    private synchronized char decimalMark(Field field) {
        if (statedMark != null) {
            return statedMark;
        }
        return marks.computeIfAbsent(field, unused -> {
            List<Field> others = file.fields().stream()
                    .filter(other ->
                            !other.equals(field) && other.format().type() == ValueType.NUMBER && isCharacters(other))
                    .toList();
            char own = markShownBy(List.of(field));
            return own != 0 || others.isEmpty() ? own : markShownBy(others);
        });
    }

    private static boolean isCharacters(Field field) {
        return field.position() instanceof Field.Span span
                ? span.type() == StoredType.NUMBER
                : !(field.position() instanceof Field.Absent);
    }

    private char markShownBy(List<Field> fields) {
        char[] mark = {0};
        search(fields, cell -> {
            boolean marked = !cell.isNumber()
                    && IntStream.range(cell.from(), cell.to()).anyMatch(at -> NumberSpelling.isMark(cell.bytes()[at]));
            mark[0] = marked ? NumberSpelling.markShownBy(cell.text()) : 0;
            return mark[0] != 0;
        });
        return mark[0];
    }

    /** The orders of day, month and year that the column's values allow. */
    private synchronized int dateOrders(Field field) {
        return orders.computeIfAbsent(field, unused -> {
            DateSpelling date = new DateSpelling(context.system().centuryFrom());
            int[] allowed = {DateSpelling.ANY_ORDER};
            search(List.of(field), cell -> {
                if (date.read(cell.bytes(), cell.from(), cell.to())
                        && date.dependsOnOrder()
                        && (allowed[0] & date.validOrders()) != 0) {
                    allowed[0] &= date.validOrders();
                }
                return Integer.bitCount(allowed[0]) == 1;
            });
            return allowed[0];
        });
    }

    private synchronized void warnOfFloatedCodes(Field field) {
        if (surveyedTexts.add(field)) {
            FloatedCodes codes = new FloatedCodes(emptyWords);
            search(List.of(field), codes::isClearedBy);
            codes.warning(file.shortname(), field.name()).ifPresent(context.warnings()::note);
        }
    }

    /** Warns of what a text field holds, unless it has been warned of. */
    public synchronized void warnOnce(Field field, String held) {
        if (warnedTexts.add(field)) {
            context.warnings().note("file " + file.shortname() + ": the text field " + field.name() + " holds " + held);
        }
    }

    /** What to say of a code that was taken for a number, and has lost digits. */
    public static String shortened(String code) {
        return Wording.quote(code)
                + ", a code that a spreadsheet has shortened. Its last digits are lost. Export the column again, formatted as text.";
    }

    private void search(List<Field> fields, Predicate<Cell> answers) {
        try (RecordSource source = opener.open()) {
            RecordCursor cursor = source.cursor();
            List<Cell> cells = fields.stream()
                    .flatMap(field -> cellIfPresent(cursor, field))
                    .toList();
            while (cursor.load()) {
                context.cancellation().check();
                if (searchBlock(cursor, cells, answers)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw RunFailure.of("cannot read file " + file.shortname(), e);
        }
    }

    /** A column that the report does not use need not be in the file. */
    private static Stream<Cell> cellIfPresent(RecordCursor cursor, Field field) {
        try {
            return Stream.of(cursor.cell(field));
        } catch (RunFailure missing) {
            return Stream.empty();
        }
    }

    private static boolean searchBlock(RecordCursor cursor, List<Cell> cells, Predicate<Cell> answers) {
        while (true) {
            try {
                if (!cursor.advance()) {
                    return false;
                }
                for (Cell cell : cells) {
                    cell.locate();
                    if (answers.test(cell)) {
                        return true;
                    }
                }
            } catch (BadRecord e) {
                // It answers nothing here. The real scan reports it.
            }
        }
    }
}
