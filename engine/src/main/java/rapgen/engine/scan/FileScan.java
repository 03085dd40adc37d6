package rapgen.engine.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.calc.Statements;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.source.AmbiguousValue;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.FieldSlot;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** One thread's walk through a file. */
public final class FileScan {
    private final FileDefinition file;
    private final RecordSource source;
    private final RecordCursor cursor;
    private final Values values;
    private final Warnings warnings;
    private final int numberSlot;
    private final RowCodec absent;
    private final Decoding early;
    private final Decoding late;
    private final BooleanSupplier only;
    private final long firstNumber;
    private boolean newBlock;
    private long sound;
    private long skipped;

    /** {@code firstNumber} is what #RN is for the file's first record. */
    FileScan(FileDefinition file, RecordSource source, long firstNumber, Set<Variable> wanted, CalcCompiler thread) {
        Slots slots = thread.slots();
        this.firstNumber = firstNumber;
        this.file = file;
        this.source = source;
        this.cursor = source.cursor();
        this.values = thread.values();
        this.warnings = thread.warnings();
        CalcCompiler compiler = new CalcCompiler(slots, values, warnings);
        FileDefinition.Reading reading = file.reading();
        Set<Variable> tested =
                reading.only() == null ? Set.of() : reading.only().variables();
        DataFlow calc = DataFlow.of(reading.calc());
        Set<Variable> used = used(file, wanted);
        Variable number = Variable.recordNumber(file.shortname());
        this.numberSlot = used.contains(number) ? slots.of(number) : -1;
        this.absent = slots.codec(file.fields().stream()
                .filter(field -> field.position() instanceof Field.Absent)
                .map(Field::variable)
                .toList());
        this.only = reading.only() == null
                ? () -> true
                : compiler.in("\"only\" of file " + file.shortname()).condition(reading.only());
        // The condition comes first where it can, because a record of another layout may not decode as this one.
        boolean testsCalculated = !Collections.disjoint(tested, calc.assigned());
        List<Runnable> before = new ArrayList<>();
        List<Runnable> after = new ArrayList<>();
        for (Field field : file.fields()) {
            if (used.contains(field.variable()) && !(field.position() instanceof Field.Absent)) {
                boolean first = tested.contains(field.variable())
                        || (testsCalculated
                                && (calc.read().contains(field.variable())
                                        || calc.assigned().contains(field.variable())));
                (first ? before : after).add(cursor.decoder(target(source, field, slots, values, warnings)));
            }
        }
        if (!reading.calc().isEmpty()) {
            (testsCalculated ? before : after).add(calculations(file, compiler));
        }
        this.early = new Decoding(before, values);
        this.late = new Decoding(after, values);
        cursor.begin(warnings);
    }

    /** Where a field of a source is decoded to. */
    public static FieldSlot target(RecordSource source, Field field, Slots slots, Values values, Warnings warnings) {
        return new FieldSlot(
                field,
                values,
                slots.of(field.variable()),
                source instanceof UnionSource
                        ? () -> rounded(source, field, warnings).run()
                        : rounded(source, field, warnings));
    }

    /** It names the file that the source is at just now. */
    private static Runnable rounded(RecordSource source, Field field, Warnings warnings) {
        return warnings.counter(
                source.name() + ": a value of " + field.name() + " had more decimals than its format and was rounded");
    }

    /** The file's own calculations. */
    public static Runnable calculations(FileDefinition file, CalcCompiler compiler) {
        return new Statements(compiler, lookup -> {
                    throw new IllegalStateException("a file's calculations read no other file");
                })
                .compile(file.reading().calc());
    }

    /** The wanted variables, and those that the file's own condition and calculations need. */
    public static Set<Variable> used(FileDefinition file, Set<Variable> wanted) {
        Set<Variable> used = new HashSet<>(wanted);
        used.addAll(DataFlow.of(file.reading().calc()).read());
        if (file.reading().only() != null) {
            used.addAll(file.reading().only().variables());
        }
        // A member that numbers its records needs one thread, and so the union does.
        if (file.members().stream()
                .anyMatch(member -> used(member, Set.of()).contains(Variable.recordNumber(member.shortname())))) {
            used.add(Variable.recordNumber(file.shortname()));
        }
        return used;
    }

    /** How many it has read, with those that {@code only} left out. */
    long soundRecords() {
        return sound;
    }

    long skippedRecords() {
        return skipped;
    }

    String unit() {
        return cursor.unit();
    }

    long position() {
        return cursor.position();
    }

    boolean load() {
        try {
            newBlock = true;
            return cursor.load();
        } catch (IOException e) {
            throw DataFile.unreadable(source.name(), e);
        }
    }

    boolean next() {
        while (true) {
            try {
                if (!cursor.advance()) {
                    return false;
                }
                boolean wanted = decode();
                sound++;
                if (wanted) {
                    String warning = cursor.warning();
                    if (warning != null) {
                        warnings.note(warning);
                    }
                    return true;
                }
            } catch (BadRecord bad) {
                if (!file.skipsBadRecords()) {
                    String warning = cursor.warning();
                    throw new RunFailure(
                            source.name() + " " + placed(bad) + (warning == null ? "" : " Note that " + warning));
                }
                skipped++;
                warnings.skipped(source.name(), cursor.position(), placed(bad));
            } catch (AmbiguousValue doubt) {
                throw new RunFailure(source.name() + " " + placed(doubt));
            }
        }
    }

    private boolean decode() {
        if (newBlock) {
            newBlock = false;
            early.startBlock();
            late.startBlock();
        }
        int place = cursor.placeInBlock();
        if (numberSlot >= 0) {
            values.set(numberSlot, firstNumber + cursor.recordNumber());
        }
        absent.reset(values);
        early.run(place);
        if (!only.getAsBoolean()) {
            return false;
        }
        late.run(place);
        return true;
    }

    private String placed(RuntimeException fault) {
        return cursor.unit() + " " + cursor.position() + ": " + fault.getMessage();
    }
}
