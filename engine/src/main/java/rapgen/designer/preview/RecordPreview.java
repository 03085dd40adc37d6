package rapgen.designer.preview;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.report.ReportInputs;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.run.InnerRuns;
import rapgen.engine.scan.FileScan;
import rapgen.engine.scan.Sources;
import rapgen.engine.source.AmbiguousValue;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.RecordSource;
import rapgen.problem.WrongCall;
import rapgen.value.Values;

/**
 * Some records of a file, each field decoded beside what is stored. A field that cannot be read says why, and the rest
 * are shown all the same. {@code only} hides no record here.
 */
public record RecordPreview(List<Shown> records, List<String> warnings) {
    public static final int MOST_RECORDS = 100;
    private static final int LONGEST_VALUE = 200;

    /**
     * @param place such as "record 3" or "line 5"
     * @param fault why the record as a whole cannot be read; empty if it can
     */
    public record Shown(String place, List<Value> values, String fault) {}

    /**
     * @param stored the bytes in hex, or the characters of a text file
     * @param text the value, or why there is none
     */
    public record Value(Field field, String stored, String text, boolean faulty) {}

    /** Of a file's draft, which need not be saved. */
    public static RecordPreview of(
            Designer designer, Draft draft, SelectorParameters selector, long skipped, int count, Clock clock) {
        FileDefinition file = designer.file(draft);
        return of(file, setting(designer, draft, file, selector, clock), skipped, count);
    }

    /** Hands over the first records of a file's draft, one at a time, within the time that a preview has. */
    public static void each(Designer designer, Draft draft, int count, Clock clock, Consumer<Shown> taker) {
        FileDefinition file = designer.file(draft);
        read(file, setting(designer, draft, file, SelectorParameters.DEFAULT, clock), 0, count, taker);
    }

    private static PreviewContext.Setting setting(
            Designer designer, Draft draft, FileDefinition file, SelectorParameters selector, Clock clock) {
        ReportSystem system = designer.catalog().system(draft.path().system().orElseThrow());

        ReportInputs.of(system, file)
                .reports()
                .forEach(report -> report.system().requireValidOn(LocalDate.now(clock)));
        return PreviewContext.Setting.withoutReport(
                system, selector, designer.home().settings(), clock);
    }

    public static RecordPreview of(FileDefinition file, PreviewContext.Setting setting, long skipped, int count) {
        if (skipped < 0 || count < 1 || count > MOST_RECORDS) {
            throw new WrongCall("a preview shows from 1 to " + MOST_RECORDS + " records, after skipping 0 or more.");
        }
        List<Shown> records = new ArrayList<>();
        List<String> warnings = read(file, setting, skipped, count, records::add);
        return new RecordPreview(records, warnings);
    }

    /** Gives the warnings. */
    private static List<String> read(
            FileDefinition file, PreviewContext.Setting setting, long skipped, int count, Consumer<Shown> taker) {
        return PreviewContext.take(setting, PreviewContext.Limits.PREVIEW, context -> {
            new InnerRuns().runFor(List.of(file), List.of(), context);
            try (RecordSource source = Sources.open(file, context)) {
                new Decoding(file, source, context).records(skipped, count, taker);
                return context.warnings().all();
            }
        });
    }

    private static final class Decoding {
        private final FileDefinition file;
        private final RecordSource source;
        private final RecordCursor cursor;
        private final RunContext context;
        private final Slots slots;
        private final Values values;
        private final Map<Field, Runnable> decoders = new LinkedHashMap<>();
        private final Runnable calc;

        Decoding(FileDefinition file, RecordSource source, RunContext context) {
            this.file = file;
            this.source = source;
            this.cursor = source.cursor();
            this.context = context;
            this.slots = new Slots(file.variables());
            this.values = slots.newValues();
            this.calc = FileScan.calculations(file, new CalcCompiler(slots, values, context.warnings()));
            for (Field field : file.fields()) {
                if (!(field.position() instanceof Field.Absent)) {
                    decoders.put(
                            field, cursor.decoder(FileScan.target(source, field, slots, values, context.warnings())));
                }
            }
            cursor.begin(context.warnings());
        }

        private boolean load() throws IOException {
            while (!cursor.load()) {
                if (!source.nextFile()) {
                    return false;
                }
            }
            return true;
        }

        void records(long skipped, int count, Consumer<Shown> taker) throws IOException {
            long seen = 0;
            for (boolean inBlock = false; seen - skipped < count && (inBlock || load()); ) {
                context.cancellation().check();
                try {
                    inBlock = cursor.advance();
                    if (inBlock && seen++ >= skipped) {
                        taker.accept(new Shown(place(), decoded(), ""));
                        Optional.ofNullable(cursor.warning()).ifPresent(context.warnings()::note);
                    }
                } catch (BadRecord bad) {
                    inBlock = true;
                    if (seen++ >= skipped) {
                        taker.accept(new Shown(place(), List.of(), String.valueOf(bad.getMessage())));
                    }
                }
            }
        }

        private String place() {
            return (file.members().isEmpty() ? "" : source.name() + " ") + cursor.unit() + " " + cursor.position();
        }

        private List<Value> decoded() {
            Map<Field, String> faults = new HashMap<>();
            values.set(slots.of(Variable.recordNumber(file.shortname())), cursor.recordNumber());
            file.fields()
                    .forEach(field -> values.reset(
                            slots.of(field.variable()), field.format().type()));
            decoders.forEach((field, decoder) -> {
                try {
                    decoder.run();
                } catch (BadRecord | AmbiguousValue fault) {
                    faults.put(field, String.valueOf(fault.getMessage()));
                }
            });
            calc.run();
            return file.fields().stream()
                    .map(field -> new Value(
                            field,
                            decoders.containsKey(field) ? shortened(cursor.stored(field)) : "",
                            faults.getOrDefault(field, shortened(text(field))),
                            faults.containsKey(field)))
                    .toList();
        }

        private String text(Field field) {
            int slot = slots.of(field.variable());
            if (values.isEmpty(slot, field.format().type())) {
                return "";
            }
            return switch (field.format().type()) {
                case NUMBER -> values.decimal(slot, field.format().decimals()).toPlainString();
                case DATE -> LocalDate.ofEpochDay(values.get(slot)).toString();
                default -> values.text(slot);
            };
        }

        private static String shortened(String text) {
            return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
        }
    }
}
