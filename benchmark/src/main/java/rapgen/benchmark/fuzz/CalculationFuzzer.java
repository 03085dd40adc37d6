package rapgen.benchmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Statement;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.report.ReportReader;
import rapgen.definition.syntax.StatementParser;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.engine.plan.Plan;
import rapgen.engine.scan.FileScan;
import rapgen.problem.Problems;

/** Reads any text as a report's calculations, and as a file's, which it then runs. */
public final class CalculationFuzzer {
    private CalculationFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        YamlValue report = YamlValue.keys()
                .with("name", "R")
                .with("file", "DA")
                .with("columns", "n")
                .with("calc", YamlValue.keys().with("line", text))
                .with("burst", YamlValue.keys().with("level", 0))
                .with("heading", text);
        // Writing it as YAML may refuse a text too.
        new Problems().attempt(() -> {
            String yaml = YamlText.of("report", "").saying(report).text();
            return new Plan(ReportReader.read(Samples.SYSTEM, 1, "report", yaml, Samples::file), 1).warnings();
        });

        FileDefinition file = Samples.file("DA");
        Problems problems = new Problems();
        List<Statement> statements = StatementParser.parse(SourceText.of(text), file.scope(), problems);
        if (problems.all().isEmpty()) {
            FileDefinition calculating = file.with(new FileDefinition.Reading(null, statements, List.of()));
            Samples.compileAndRun(compiler -> FileScan.calculations(calculating, compiler));
        }
    }
}
