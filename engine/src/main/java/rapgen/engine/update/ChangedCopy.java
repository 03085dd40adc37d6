package rapgen.engine.update;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.calc.Slots;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.plan.Plan;
import rapgen.engine.read.ReadPass;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.sortwork.SortWork;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.fixed.BinaryCursor;
import rapgen.engine.source.fixed.FieldEncoder;
import rapgen.engine.source.fixed.RecordsSource;
import rapgen.problem.RunFailure;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Makes a copy of the main file with a report's changes in it. */
public final class ChangedCopy {
    private final Plan plan;
    private final RunContext context;
    private final FileDefinition file;
    private final Storage.Records storage;
    private final List<Field> fields;
    private final Values stored;
    private final Values wanted;

    public ChangedCopy(Plan plan, RunContext context) {
        this.plan = plan;
        this.context = context;
        this.file = plan.report().main();
        this.storage = (Storage.Records) file.storage();
        this.fields = file.reading().writes();
        this.stored = plan.slots().newValues();
        this.wanted = plan.slots().newValues();
    }

    public DataFile original() {
        return context.locate(storage.name());
    }

    /** Writes the copy, forces it to disk, and gives the number of records that differ. */
    public long write(Path copy) throws IOException {
        if (original().isCompressed()) {
            throw new RunFailure(original().name() + " is packed, so a report cannot write to it.");
        }
        fields.forEach(this::requireNoCount);
        Path changes = Files.copy(context.workFile(ReadPass.CHANGES), context.scratchFile());
        List<Path> runs = SortWork.sort(changes, context);
        Files.copy(original().path(), copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
        try (Merger sorted = new Merger(runs);
                RecordsSource source = new RecordsSource(file, storage, original(), context);
                RandomAccessFile out = new RandomAccessFile(copy.toFile(), "rw")) {
            long changed = apply(sorted, source.cursor(), out);
            out.getFD().sync();
            return changed;
        }
    }

    /** A new count would move the fields after its table, or bring old values back. */
    private void requireNoCount(Field written) {
        Field.Span span = (Field.Span) written.position();
        for (Field field : file.fields()) {
            if (field.position() instanceof Field.Span count
                    && !count.counts().isEmpty()
                    && count.at() < span.end()
                    && span.at() < count.end()) {
                throw new RunFailure(original().name() + ": writing " + written.name()
                        + " would change the count of a table, in field " + field.name()
                        + ". Take it out of \"write\". Nothing was changed.");
            }
        }
    }

    private long apply(Merger changes, BinaryCursor cursor, RandomAccessFile out) throws IOException {
        Slots slots = plan.slots();
        RowCodec row = slots.codec(plan.written());
        int numberSlot = slots.of(Variable.recordNumber(file.shortname()));
        List<Runnable> decoders = fields.stream()
                .map(field -> cursor.decoder(new FieldSlot(field, stored, slots.of(field.variable()), () -> {})))
                .toList();
        List<FieldEncoder> encoders = fields.stream()
                .map(field -> new FieldEncoder(field, storage, context.system().centuryFrom()))
                .toList();
        long changed = 0;
        while (changes.next()) {
            context.cancellation().check();
            row.read(changes.entry().bytes(), changes.entry().keyTo(), wanted);
            long record = wanted.get(numberSlot);
            moveTo(cursor, record);
            boolean differs = false;
            for (int i = 0; i < fields.size(); i++) {
                Field field = fields.get(i);
                int slot = slots.of(field.variable());
                try {
                    decoders.get(i).run();
                    // A value that is the same keeps its bytes, whichever way they spell it.
                    if (!wanted.same(slot, stored, field.format().type())) {
                        out.seek(cursor.offsetInFile(field));
                        out.write(encoders.get(i).encode(wanted, slot));
                        differs = true;
                    }
                } catch (BadRecord e) {
                    throw new RunFailure(
                            original().name() + " record " + record + ": " + e.getMessage() + " Nothing was changed.");
                }
            }
            changed += differs ? 1 : 0;
        }
        return changed;
    }

    private void moveTo(RecordCursor cursor, long record) throws IOException {
        while (true) {
            if (reaches(cursor, record)) {
                return;
            }
            if (!cursor.load()) {
                original().requireUnchanged();
                throw new IllegalStateException("record " + record + " is gone");
            }
        }
    }

    private static boolean reaches(RecordCursor cursor, long record) {
        while (true) {
            try {
                if (!cursor.advance()) {
                    return false;
                }
                if (cursor.recordNumber() == record) {
                    return true;
                }
            } catch (BadRecord e) {
                // The read pass has skipped it with a warning, so it has no change.
            }
        }
    }
}
