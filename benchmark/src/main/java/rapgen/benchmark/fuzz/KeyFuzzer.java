package rapgen.benchmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import rapgen.config.yaml.SourceText;
import rapgen.definition.syntax.KeyParser;
import rapgen.problem.Problems;

/** Reads any text as a key, and works out what each of its parts spells. */
public final class KeyFuzzer {
    private KeyFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        new Problems()
                .attempt(() -> KeyParser.parse(
                        SourceText.of(new String(input, UTF_8)),
                        Samples.file("DA").scope()))
                .ifPresent(key -> key.parts()
                        .forEach(part -> Samples.compileAndRun(compiler -> compiler.text(part.spelled())::evaluate)));
    }
}
