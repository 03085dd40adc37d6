package rapgen.engine.typeset;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import rapgen.config.style.Style;
import rapgen.engine.Desk;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;

/** Generated reports, on generated data with long and foreign text, read back from their PDFs. */
class TypesetPropertyTest {
    private static final List<String> WORDS = List.of(
            "brake",
            "Østerport",
            "WWWWWWWW",
            "ill",
            "Größenordnung",
            "Ελληνικά",
            "подшипник",
            "Łódź",
            "Việt",
            "ქართული",
            "(a\\b)",
            "https://example.org/a/very/long/address/with/no/space/in/it/anywhere/at/all/to/break/on");

    private final Desk desk = Desk.reused(TypesetPropertyTest.class);

    @Property(tries = 12, seed = "19", shrinking = ShrinkingMode.OFF)
    void every_value_of_the_text_is_there_and_nothing_overlaps(@ForAll long seed) {
        Random random = new Random(seed);
        int numbers = random.nextInt(5) == 0 ? 8 + random.nextInt(22) : 1 + random.nextInt(4);
        List<String> cells = new ArrayList<>();
        addData(random, numbers, cells);
        Style style = style(random);
        String report = report(random, numbers);

        desk.form(0, 998, 999).spooled(report, file -> {
            ReadPdf pdf = ReadPdf.of(file, style, PageRange.ALL).assertClean(style);

            String drawn = pdf.pages().stream().map(ReadPdf.Page::drawn).collect(joining("\n"));
            assertThat(pdf.warnings())
                    .filteredOn(warning -> !warning.contains("window"))
                    .isEmpty();
            // Sums are carried at other places, since the pages differ.
            assertThat(desk.render(file, OutputFormat.TEXT)
                            .replaceAll(".* forward.*", "")
                            .split("\\s+"))
                    .filteredOn(word -> word.matches("-?[0-9,]+\\.[0-9]{2}|R[0-9]+r"))
                    .isNotEmpty()
                    .allMatch(drawn::contains);
            String unbroken = drawn.replaceAll("\\s", "");
            // A text may be broken anywhere, but none of its letters or numbered words is lost.
            String given = String.join("", cells).replace(" ", "");
            assertThat(given.chars().distinct())
                    .allMatch(letter -> unbroken.chars()
                                    .filter(each -> each == letter)
                                    .count()
                            >= given.chars().filter(each -> each == letter).count());
            assertThat(cells.stream().flatMap(text -> List.of(text.split(" ")).stream()))
                    .filteredOn(word -> word.matches("w[0-9]+"))
                    .allMatch(unbroken::contains);

            int some = 1 + random.nextInt(pdf.pages().size());
            assertThat(ReadPdf.of(file, style, new PageRange(some, some)).page(1))
                    .isEqualTo(pdf.page(some));
            return null;
        });
    }

    @Property(tries = 8, seed = "19", shrinking = ShrinkingMode.OFF)
    void no_heading_ends_a_page_and_no_total_starts_one(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder data = new StringBuilder("outer,inner,name,amount\n");
        for (int row = 0, inner = 0, outer = 0; row < 250; row++) {
            inner += random.nextInt(3) == 0 ? 1 : 0;
            outer += random.nextInt(12) == 0 ? 1 : 0;
            data.append("%03d,%03d,line,%d\n".formatted(outer, inner, row));
        }
        desk.csv("DA", "outer 3 ; inner 3 ; name 10 ; amount 5,", "", data.toString());

        ReadPdf pdf = ReadPdf.of(desk, """
                levels: [{by: outer, heading: "Head {outer}"}, {by: inner, heading: "Head {inner}"}]
                columns: [name, amount]
                totals: [amount]
                """, style(random));

        assertThat(pdf.pages()).hasSizeGreaterThan(5).allSatisfy(page -> {
            List<String> body = page.lines().stream()
                    .filter(line -> line.matches("(Head [0-9]+|line\\|.*|Total .*|Grand total.*)"))
                    .toList();
            assertThat(page.lines()).contains("Name|Amount");
            assertThat(body.get(0)).doesNotContainIgnoringCase("total");
            assertThat(body.get(body.size() - 1)).doesNotStartWith("Head");
            if (body.get(0).startsWith("line")) {
                assertThat(page.lines()).anyMatch(line -> line.matches("Head ... +› +Head ... \\(continued\\)"));
            }
        });
    }

    private void addData(Random random, int numbers, List<String> cells) {
        StringBuilder data = new StringBuilder("id,party,name,remark,day");
        IntStream.range(0, numbers).forEach(column -> data.append(",n" + column));
        String party = "";
        int rows = 1 + random.nextInt(numbers > 7 ? 25 : 70);
        for (int row = 0; row < rows; row++) {
            party = row == 0 || random.nextInt(15) == 0 ? words(random, 1 + random.nextInt(6), row) : party;
            String name = words(random, random.nextInt(5), row);
            String remark = words(random, random.nextInt(40) == 0 ? 250 : random.nextInt(12), row);
            cells.addAll(List.of(name, remark));
            data.append("\nR%dr,%s,%s,%s,2026-03-%02d".formatted(row, party, name, remark, 1 + row % 28));
            for (int column = 0; column < numbers; column++) {
                long size = (long) Math.pow(10, 1 + (column * 7 + numbers) % 14);
                data.append("," + BigDecimal.valueOf(random.nextLong(-size / 3, size), 2));
            }
        }
        desk.csv(
                "DA",
                "id 6 ; party 600 ; name 400 ; remark 9000 ; day date"
                        + IntStream.range(0, numbers)
                                .mapToObj(column -> " ; n" + column + " -,13,2")
                                .collect(joining()),
                "",
                data + "\n");
    }

    private static String words(Random random, int count, int row) {
        return IntStream.range(0, count)
                .mapToObj(at -> at % 4 == 3 ? "w" + (row * 1000 + at) : WORDS.get(random.nextInt(WORDS.size())))
                .collect(joining(" "));
    }

    private static String report(Random random, int numbers) {
        String all =
                IntStream.range(0, numbers).mapToObj(column -> "n" + column).collect(joining(", "));
        boolean addressed = random.nextInt(3) == 0;
        return String.format(
                Locale.ROOT,
                """
                levels:
                  - {by: party, %s}
                columns: [id, {field: name, format: "30", title: A rather long title for a name}, day, %s,
                  {field: remark, format: "30"%s}]
                totals: [%s]
                %s%s%s%s""",
                addressed
                        ? "restart-pages: true, carry-forward: true, closing: \"{*}Due{*} from {party:30}{>}{n0}\""
                        : "heading: \"Party {party}\"",
                all,
                random.nextBoolean() ? ", line: 2, at: 8" : "",
                all,
                addressed ? "address: [party, id]\nheading: \"{^}Statement{>}{#PP}/{#PT}\\n{name:40}{>}{day}\"\n" : "",
                random.nextBoolean() ? "footing: \"{name}{>}middle{>}{party:20}\"\n" : "",
                random.nextBoolean() ? "highlight: [{when: n0 < 0, as: bad}]\n" : "",
                random.nextBoolean()
                        ? "charts: [{kind: " + (random.nextBoolean() ? "bar" : "line") + ", of: n0}]\n"
                        : "");
    }

    private Style style(Random random) {
        return ReadPdf.style(
                desk,
                "margins: {top: %dpt, right: %dpt, bottom: %dpt, left: %dpt}\nfont: {size: %s}\n%s"
                        .formatted(
                                20 + random.nextInt(50),
                                20 + random.nextInt(60),
                                20 + random.nextInt(60),
                                20 + random.nextInt(45),
                                8 + random.nextInt(7) / 2.0,
                                random.nextBoolean() ? "" : "footer: \"One{>}Two{>}Three\\nFour\"\n"));
    }
}
