package rapgen.benchmark.fuzz;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import rapgen.config.system.ReportSystem;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.value.Values;

/** The system and files that fuzzed texts can refer to. */
final class Samples {
    static final ReportSystem SYSTEM = ReportSystem.parse(1, "name: Fuzzing");

    private static final String FILE = """
            kind: csv
            file: 0/data
            fields: [{name: n, format: "-6,2"}, {name: w, format: "30,8"}, {name: t, format: "6"}, {name: d, format: date}]
            indexes: {1: t}
            connections: {DB: t}
            """;
    private static final Map<String, FileDefinition> FILES = Map.of(
            "DA", FileDefinitionReader.read("DA", "file", FILE), "DB", FileDefinitionReader.read("DB", "file", FILE));
    private static final List<String> VALUES = List.of("-12.50", "123456789012345678901234.5", "31æ1", "2026-02-28");

    private Samples() {}

    static FileDefinition file(String shortname) {
        FileDefinition file = FILES.get(shortname);
        if (file == null) {
            throw new IllegalArgumentException("no such file.");
        }
        return file;
    }

    /** Runs code on a record of file DA whose fields are empty, and on one whose fields have values. */
    static void compileAndRun(Function<CalcCompiler, Runnable> code) {
        FileDefinition file = file("DA");
        Slots slots = new Slots(file.variables());
        Values values = slots.newValues();
        try {
            Runnable compiled = code.apply(new CalcCompiler(slots, values, new Warnings()));
            compiled.run();
            for (int i = 0; i < VALUES.size(); i++) {
                Field field = file.fields().get(i);
                values.set(slots.of(field.variable()), TypedValues.value(VALUES.get(i), field.format()));
            }
            compiled.run();
        } catch (RunFailure pastALimit) {
            // A refusal with a message is a right answer.
        }
    }
}
