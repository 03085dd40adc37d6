package rapgen.designer.importing;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FloatForm;
import rapgen.definition.file.Storage;
import rapgen.definition.format.Format;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.fixed.Floats;
import rapgen.engine.source.fixed.RecordsSource;
import rapgen.problem.RunFailure;

/** What the values of one float field show: the format that holds them, and how they would read in the other form. */
final class FloatSurvey {
    private static final int MOST_RECORDS = 100_000;
    private static final int FEWEST_DECIMALS = 6;

    /** However large some values are, so many decimals are kept of the others. */
    private static final int SURE_DECIMALS = 18;

    final Field field;

    private final Floats floats;
    private final int length;
    private int digits = 1;
    private int decimals = FEWEST_DECIMALS;
    private byte @Nullable [] example;

    private FloatSurvey(Field field, FloatForm form) {
        this.field = field;
        this.length = ((Field.Span) field.position()).length();
        this.floats = new Floats(form, length);
    }

    /** One for each float field of the file. */
    static List<FloatSurvey> of(FileDefinition file, RunContext context) throws IOException {
        Storage.Records storage = (Storage.Records) file.storage();
        List<FloatSurvey> surveys = file.fields().stream()
                .filter(field -> field.position() instanceof Field.Span span
                        && span.type().isFloat())
                .map(field -> new FloatSurvey(field, storage.floatForm()))
                .toList();
        if (surveys.isEmpty()) {
            return surveys;
        }
        try (RecordsSource source = new RecordsSource(file, storage, context.locate(storage.name()), context)) {
            RecordCursor cursor = source.cursor();
            for (int records = 0; records < MOST_RECORDS && cursor.load(); ) {
                context.cancellation().check();
                for (; cursor.advance(); records++) {
                    surveys.forEach(
                            survey -> survey.see(HexFormat.ofDelimiter(" ").parseHex(cursor.stored(survey.field))));
                }
            }
        } catch (RunFailure | BadRecord e) {
            // The records before the fault have been seen, and a run will name it.
        }
        return surveys;
    }

    private void see(byte[] bytes) {
        Optional<BigDecimal> read = bytes.length == length ? floats.read(bytes, 0) : Optional.empty();
        read.filter(value -> value.signum() != 0).ifPresent(value -> {
            digits = Math.max(digits, value.precision() - value.scale());
            decimals = Math.max(decimals, value.scale());
            example = example == null ? bytes : example;
        });
    }

    Format format() {
        int kept = Math.min(decimals, Math.max(SURE_DECIMALS, Format.MOST_DIGITS - digits));
        return new Format.Numeric(Math.min(digits, Format.MOST_DIGITS - kept), kept, true, false);
    }

    /** Its first value other than zero, in both forms. */
    Optional<String> comparison() {
        return Optional.ofNullable(example)
                .map(bytes -> field.name() + " starts with " + shown(FloatForm.HEX, bytes) + ", which as IEEE would be "
                        + shown(FloatForm.IEEE, bytes));
    }

    private String shown(FloatForm form, byte[] bytes) {
        return new Floats(form, length)
                .read(bytes, 0)
                .map(value -> Math.abs(value.scale()) < SURE_DECIMALS ? value.toPlainString() : value.toString())
                .orElse("no number");
    }
}
