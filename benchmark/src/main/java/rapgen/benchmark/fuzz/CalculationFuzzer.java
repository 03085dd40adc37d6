package rapgen.benchmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import rapgen.config.edit.YamlText;
import rapgen.config.edit.YamlValue;
import rapgen.config.problem.Problems;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Statement;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.report.ReportReader;
import rapgen.definition.syntax.StatementParser;
import rapgen.engine.scan.FileScan;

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
                .with("heading", text);
        String yaml = YamlText.of("report", "").saying(report).text();
        new Problems().attempt(() -> ReportReader.read(Samples.SYSTEM, 1, "report", yaml, Samples::file));

        FileDefinition file = Samples.file("DA");
        Problems problems = new Problems();
        List<Statement> statements = StatementParser.parse(SourceText.of(text), file.scope(), problems);
        if (problems.all().isEmpty()) {
            FileDefinition calculating = file.with(new FileDefinition.Reading(null, statements, List.of()));
            Samples.compileAndRun(compiler -> FileScan.calculations(calculating, compiler));
        }
    }
}
