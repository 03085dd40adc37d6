package rapgen.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rapgen.engine.Desk;

/** Decoding a block at once, against decoding the same records one by one. */
class DecodingTest {
    private static final List<String> NUMBERS = List.of(
            "7", "-7", "", " 12 ", "0.5", "\"1,234.50\"", "1.255", "(3.00)", "123456789012.34", "9".repeat(22), "x");
    private static final List<String> DATES =
            List.of("2026-02-28", "2026-02-30", "", "31.12.2026", "2026-01-02T10:00:00", "\"1999-12-31\"");
    private static final List<String> TEXTS = List.of(
            "a",
            "",
            "\t",
            "b  ",
            "Total",
            "A\u030Angstr",
            "\"say \"\"so\"\"\"",
            "\"two\nlines\"",
            "=\"007\"",
            "5\" disk",
            "4.00638E+12",
            "115.0");

    @Property(tries = 25, seed = "21")
    void a_table_gives_the_same_rows_and_warnings_with_and_without_a_grid(@ForAll long seed) {
        Random random = new Random(seed);
        String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
        String table = IntStream.range(0, 60)
                .mapToObj(row -> random.nextInt(20) == 0
                        ? ",,,"
                        : String.join(
                                ",",
                                pick(TEXTS, random),
                                pick(NUMBERS, random),
                                pick(DATES, random),
                                pick(TEXTS, random)))
                .collect(Collectors.joining(lineEnd, "name,amount,day,note" + lineEnd, lineEnd));

        // An empty line at the end is no record, and leaves its block without a grid.
        assertThat(ofTable(table)).hasSizeGreaterThan(30).isEqualTo(ofTable(table + lineEnd));
    }

    private static String pick(List<String> cells, Random random) {
        return cells.get(random.nextBoolean() ? 0 : random.nextInt(cells.size()));
    }

    private static List<String> ofTable(String table) {
        return rowsAndWarnings(Desk.reused(DecodingTest.class)
                .csv("DA", "name 12 ; amount -25,2 ; day date ; note 12", "on-error: skip", table));
    }

    @Property(tries = 15, seed = "21")
    void fixed_records_give_the_same_rows_and_warnings_as_framed_ones(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> texts = List.of("41424344", "41202020", "20202020", "41004242", "c3862020", "20312e30");
        List<String> amounts = List.of("00123c", "99999d", "202020", "0a123c", "000000");
        List<String> days = List.of("020260228c", "020260230c", "000000000c", "2020202020");
        List<String> records = IntStream.range(0, 60)
                .mapToObj(row -> pick(texts, random) + pick(amounts, random) + pick(days, random) + pick(texts, random))
                .toList();

        assertThat(ofRecords("", String.join("", records)))
                .hasSizeGreaterThan(20)
                .isEqualTo(ofRecords("framing: rdw\n", "00140000" + String.join("00140000", records)));
    }

    private static List<String> ofRecords(String framing, String hex) {
        String fields = "name 4; amount -3,2 type: packed; day date type: packed, length: 5, stored: YYYYMMDD; note 4";
        return rowsAndWarnings(Desk.reused(DecodingTest.class)
                .write("lu/0/data", HexFormat.of().parseHex(hex))
                .file(
                        "DA",
                        "kind: records\nfile: 0/data\nlength: 16\nencoding: UTF-8\non-error: skip\n" + framing
                                + Desk.fields(fields)));
    }

    private static List<String> rowsAndWarnings(Desk desk) {
        List<String> all = new ArrayList<>(desk.list("name, amount, day, note"));
        all.addAll(desk.warnings());
        return all;
    }
}
