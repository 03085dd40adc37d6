package rapgen.benchmark.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;

/** Reads any bytes as CSV or JSON Lines. The first byte chooses the definition. */
public final class TableFuzzer {
    private static final FuzzedFiles DATA = new FuzzedFiles("Table");
    private static final String FIELDS =
            "fields: [{name: t, format: '9'}, {name: n, format: '-7,2'}, {name: d, format: date}";
    private static final List<FileDefinition> FILES = Stream.of(
                    "kind: csv\n" + FIELDS + "]",
                    "kind: csv\nheader: false\nempty: [NULL]\n" + FIELDS + "]",
                    "kind: csv\ntotal-rows: skip\ncredit: negative\n" + FIELDS + "]",
                    "kind: csv\nfooter: 2\ndecimal: ','\n" + FIELDS + "]",
                    "kind: jsonl\n" + FIELDS + "]",
                    "kind: jsonl\n" + FIELDS + ", {name: b, format: '5,', column: a.b}]")
            .map(FuzzedFiles::definition)
            .toList();
    private static final String CSV = """
            Sales

            t;n;d
            ="007";1.234,50;25.01.2026
            "a ""b";(4,50);2026-01-05
            Total;1.230,00;
            """;
    private static final String JSON = """
            {"t": "a", "n": 1.5, "d": "2026-01-05", "a": {"b": 7}}
            {"t": 1e3, "n": "2,50", "d": null, "a": [true]}
            """;

    private TableFuzzer() {}

    public static void fuzzerInitialize() throws IOException {
        for (int i = 0; i < FILES.size(); i++) {
            DATA.seed(i, (FILES.get(i).storage() instanceof Storage.Csv ? CSV : JSON).getBytes(UTF_8));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            DATA.preview(FILES.get(Math.floorMod(input[0], FILES.size())), Arrays.copyOfRange(input, 1, input.length));
        }
    }
}
