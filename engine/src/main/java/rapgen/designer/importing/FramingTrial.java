package rapgen.designer.importing;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.AmbiguousValue;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.fixed.BinaryCursor;
import rapgen.engine.source.fixed.RecordsSource;
import rapgen.problem.RunFailure;
import rapgen.value.Values;

/** How the start of a file reads under one framing. */
final class FramingTrial {
    private static final int MOST_RECORDS = 10_000;
    private static final int MOST_DECODED = 100;

    final Framing framing;

    /** Whether each record's end was found, up to the end of the file or of the sample. */
    boolean sound = true;

    int records;

    /** The records that are as long as the description makes them. */
    int fitting;

    /** The records that have more bytes than their counts give them. */
    int roomy;

    /** Whether each of them fills that room with one byte. */
    boolean padded = true;

    int shortest = Integer.MAX_VALUE;
    int longest;

    private final int described;
    private int values;
    private int faults;

    private FramingTrial(Framing framing, int described) {
        this.framing = framing;
        this.described = described;
    }

    /** The definition's {@code length} is that of its description. */
    static FramingTrial of(FileDefinition file, Framing framing, RunContext context) throws IOException {
        Storage.Records storage = (Storage.Records) file.storage();
        DataFile data = context.locate(storage.name());
        FramingTrial trial = new FramingTrial(framing, storage.length());
        int allowed = framing.method().hasWords() ? Storage.LONGEST_RECORD : storage.length();
        try (RecordsSource source = new RecordsSource(file, storage.with(framing, allowed), data, context)) {
            trial.walk(source.cursor(), file.fields(), context);
        } catch (RunFailure | BadRecord e) {
            trial.sound = false;
        }
        return trial;
    }

    private void walk(BinaryCursor cursor, List<Field> fields, RunContext context) throws IOException {
        Values value = new Values(1);
        List<Runnable> decoders = fields.stream()
                .filter(field -> field.position() instanceof Field.Span)
                .map(field -> cursor.decoder(new FieldSlot(field, value, 0, () -> {})))
                .toList();
        while (records < MOST_RECORDS && cursor.load()) {
            context.cancellation().check();
            while (records < MOST_RECORDS && cursor.advance()) {
                measure(cursor);
                if (records++ < MOST_DECODED) {
                    decoders.forEach(this::decode);
                }
            }
        }
    }

    private void measure(BinaryCursor cursor) {
        byte[] record = cursor.record();
        int length = record.length;
        shortest = Math.min(shortest, length);
        longest = Math.max(longest, length);
        try {
            int counted = described - cursor.shortening();
            fitting += length == counted || length == described ? 1 : 0;
            if (length > counted && counted < described) {
                roomy++;
                padded &= IntStream.range(counted, length).allMatch(at -> record[at] == record[counted]);
            }
        } catch (BadRecord e) {
            // It fits no length, and the fields that depend on the count are counted as faults.
        }
    }

    private void decode(Runnable decoder) {
        values++;
        try {
            decoder.run();
        } catch (BadRecord | AmbiguousValue e) {
            faults++;
        }
    }

    /** The share of the values that could not be read. */
    double faultiness() {
        return values == 0 ? 0 : (double) faults / values;
    }
}
