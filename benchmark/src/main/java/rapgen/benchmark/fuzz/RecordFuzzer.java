package rapgen.benchmark.fuzz;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.definition.file.FileDefinition;

/** Reads any bytes as a data file. The first byte chooses the file's kind. */
public final class RecordFuzzer {
    private static final FuzzedFiles DATA = new FuzzedFiles("Record");
    private static final String CHARACTERS =
            "fields: [{name: t, format: '3'}, {name: n, format: '-5,2'}, {name: d, format: date}";
    private static final String BINARY = Stream.of("zoned", "packed", "binary", "unsigned", "1%", "2%", "4%", "digits")
            .map(type -> ", {name: f%s, format: '3,1', at: 0, type: '%s'}".formatted(type.replace('%', 'w'), type))
            .collect(Collectors.joining("", "", ", {name: p, format: date, at: 2, type: packed, stored: YYYYDDD}]"));
    private static final String TABLES = """
            fields:
              - {name: n, format: "1,", type: unsigned, length: 1, counts: [{at: 1, each: 6, most: 2}]}
              - {name: m, format: "1,", type: zoned, counts: [{at: 2, each: 1, most: 3}]}
              - {name: t, format: "3"}
              - {name: l, format: "2,", type: zoned, sign: leading}
              - {name: s, format: "2,", type: zoned, sign: trailing-separate}
              - {name: g, format: "2,", type: zoned, sign: leading-separate}
              - {name: f, format: "9,9", type: float}
              - {name: e, format: "2,1", type: edited}
              - {name: d, format: "9,9", type: double}
              - {name: p, format: "3,", type: packed}
            """;
    private static final List<FileDefinition> FILES = Stream.of(
                    "kind: csv\n" + CHARACTERS + "]",
                    "kind: csv\nheader: false\n" + CHARACTERS + "]",
                    "kind: lines\n" + CHARACTERS + ", {name: z, format: '3,', type: zoned}]",
                    "kind: records\nlength: 22\n" + CHARACTERS + BINARY,
                    "kind: records\nlength: 22\nencoding: IBM037\ncontiguous: true\n" + CHARACTERS + BINARY,
                    "kind: records\nframing: rdw\n" + CHARACTERS + BINARY,
                    "kind: records\nframing: bdw\nlength: 40\nencoding: IBM037\n" + TABLES,
                    "kind: records\nframing: bdw\nlength-word: exclusive\nlength-order: little-endian\nlength-at: 2\nfloats: ieee\n"
                            + TABLES,
                    "kind: records\nframing: none\nlength: 31\nheader-bytes: 1\nfooter-bytes: 2\n" + TABLES,
                    "kind: records\nlength: 31\nfloats: ieee-little-endian\n" + TABLES,
                    "kind: lines\n" + TABLES.replaceAll("unsigned|float|double|packed", "number"))
            .map(FuzzedFiles::definition)
            .toList();

    private RecordFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        DATA.preview(FILES.get(Math.floorMod(input[0], FILES.size())), Arrays.copyOfRange(input, 1, input.length));
    }
}
