package rapgen.benchmark.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.config.home.Home;
import rapgen.config.problem.RunFailure;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.engine.context.Glance;
import rapgen.engine.preview.RecordPreview;

/** Reads any bytes as a data file. The first byte chooses the file's kind. */
public final class RecordFuzzer {
    private static final String CHARACTERS =
            "fields: [{name: t, format: '3'}, {name: n, format: '-5,2'}, {name: d, format: date}";
    private static final String BINARY = Stream.of("zoned", "packed", "binary", "unsigned", "1%", "2%", "4%", "digits")
            .map(type -> ", {name: f%s, format: '3,1', at: 0, type: '%s'}".formatted(type.replace('%', 'w'), type))
            .collect(Collectors.joining("", "", ", {name: p, format: date, at: 2, type: packed, stored: YYYYDDD}]"));
    private static final List<FileDefinition> FILES = Stream.of(
                    "kind: csv\n" + CHARACTERS + "]",
                    "kind: csv\nheader: false\n" + CHARACTERS + "]",
                    "kind: lines\n" + CHARACTERS + ", {name: z, format: '3,', type: zoned}]",
                    "kind: records\nlength: 22\n" + CHARACTERS + BINARY,
                    "kind: records\nlength: 22\nencoding: IBM037\ncontiguous: true\n" + CHARACTERS + BINARY)
            .map(yaml -> FileDefinitionReader.read("DA", "file", "file: 0/data\n" + yaml))
            .toList();

    private RecordFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        Path home = Path.of("fuzz-home");
        Files.createDirectories(home.resolve("systems"));
        Files.write(
                Files.createDirectories(home.resolve("lu/0")).resolve("data"),
                Arrays.copyOfRange(input, 1, input.length));
        try {
            RecordPreview.of(
                    FILES.get(Math.floorMod(input[0], FILES.size())),
                    Glance.Setting.withoutReport(
                            Samples.SYSTEM,
                            SelectorParameters.DEFAULT,
                            Home.at(home).settings(),
                            Clock.systemUTC()),
                    0,
                    RecordPreview.MOST_RECORDS);
        } catch (RunFailure refused) {
            // A refusal with a message is a right answer to bad data.
        }
    }
}
