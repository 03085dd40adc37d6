package rapgen.engine.source.fixed;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.definition.file.Field;
import rapgen.engine.source.BadRecord;

/** Bytes that a field cannot read often belong to a record of another layout, and the message says what to do then. */
public final class OtherLayouts {
    static final String ADVICE = " If the record has another layout, leave such records out with \"only\".";

    private OtherLayouts() {}

    /** Whether two of the fields share bytes. */
    public static boolean areAmong(List<Field> fields) {
        List<Field.Span> spans = fields.stream()
                .map(Field::position)
                .filter(Field.Span.class::isInstance)
                .map(Field.Span.class::cast)
                .sorted(Comparator.comparingInt(Field.Span::at))
                .toList();
        return IntStream.range(1, spans.size())
                .anyMatch(index -> spans.get(index).at() < spans.get(index - 1).end());
    }

    /** Adds the advice to the messages of a decoder that serves other kinds of files too. */
    public static Runnable advising(Runnable decoder) {
        return () -> {
            try {
                decoder.run();
            } catch (BadRecord bad) {
                throw new BadRecord(bad.getMessage() + ADVICE);
            }
        };
    }
}
