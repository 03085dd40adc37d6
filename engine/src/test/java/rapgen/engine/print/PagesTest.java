package rapgen.engine.print;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.home.Home;
import rapgen.definition.report.Report;
import rapgen.engine.Desk;
import rapgen.engine.batch.ForegroundRun;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;

/** What pages look like, and where they break. */
class PagesTest {
    private static final String GROUPED = """
            levels:
              - {by: region, heading: "Region {region}"}
              - {by: shop, total-text: "Sum {shop}"}
            columns: [id, {field: note, line: 2}, amount]
            totals: [amount]
            """;

    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeDesk() {
        desk = new Desk(folder);
    }

    @Test
    void the_usual_page_has_a_heading_aligned_columns_and_ruled_totals_that_name_their_group() {
        desk.csv(
                "DA",
                "account 10; day date; amount -,4,2",
                "",
                "account,day,amount\nRent,2026-01-05,8500\nRent,2026-02-03,8500\nTravel,,-96.5\n");

        assertThat(desk.text("levels: [{by: account}]\ncolumns: [account, day, amount]\ntotals: [amount]"))
                .isEqualTo("""
                Tests                            Report               2026-03-02  Page 1

                Account     Day            Amount
                ----------  ----------  ---------
                Rent        2026-01-05   8,500.00
                Rent        2026-02-03   8,500.00
                                        ---------
                Total Rent              17,000.00

                Travel                     -96.50
                                        ---------
                Total Travel               -96.50
                                        =========
                Grand total             16,903.50
                                        =========
                """);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 11, 12, 15})
    void at_every_record_count_nothing_is_lost_doubled_or_left_alone_at_a_page_end(int pageLength) {
        for (int count = 0; count <= 3 * pageLength; count++) {
            String data = IntStream.range(0, count)
                    .mapToObj(id -> "R%d,S%d,L%d,%s,1\n"
                            .formatted(id / 7, id / 7 * 10 + id % 7 / 3, id, id % 4 == 0 ? "N" + id : ""))
                    .collect(joining());
            desk.csv("DA", "region 4; shop 4; id 4; note 4; amount 3,", "", "region,shop,id,note,amount\n" + data)
                    .form(0, 79, pageLength);

            String text = desk.text(GROUPED);

            List<String> lines = text.replace("\f", "").lines().toList();
            assertThat(lines)
                    .filteredOn(line -> line.startsWith("L"))
                    .hasSize(count)
                    .doesNotHaveDuplicates();
            assertThat(lines).filteredOn(line -> line.matches("N\\d+")).hasSize((count + 3) / 4);
            assertThat(lines)
                    .filteredOn(line -> line.matches("Region R\\d+"))
                    .hasSize((count + 6) / 7)
                    .doesNotHaveDuplicates();
            assertThat(sumOf("Sum ", lines))
                    .isEqualTo(count)
                    .isEqualTo(sumOf("Total ", lines))
                    .isEqualTo(sumOf("Grand total", lines));
            for (String page : text.split("\f")) {
                List<String> onPage = page.lines().toList();
                assertThat(onPage).hasSizeLessThanOrEqualTo(pageLength);
                assertThat(onPage.get(onPage.size() - 1))
                        .as("the foot of a page, at %d records", count)
                        .matches("[LN]\\d.*|(Sum|Total) .*| *=+|No records.*");
                assertThat(page).as("a record's second line").doesNotContainPattern("(?m)^(?!L).*\nN\\d");
            }
        }
    }

    private static int sumOf(String label, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(label))
                .mapToInt(line -> Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    @Property(tries = 150, seed = "5")
    void on_any_form_pages_keep_within_it_and_show_every_number_whole(
            @ForAll @IntRange(max = 9) int start,
            @ForAll @IntRange(min = 26, max = 90) int width,
            @ForAll @IntRange(min = 7, max = 30) int lines,
            @ForAll @Size(max = 25)
                    List<@LongRange(min = -99_999_999_999_999L, max = 99_999_999_999_999L) Long> cents) {
        List<BigDecimal> amounts =
                cents.stream().map(value -> BigDecimal.valueOf(value, 2)).toList();
        String data = IntStream.range(0, amounts.size())
                .mapToObj(id -> id / 4 + ",some words " + "w".repeat(3 * id) + "," + amounts.get(id) + "\n")
                .collect(joining());
        Desk own = Desk.reused(PagesTest.class)
                .csv("DA", "part 2,; words 70; amount 3,2", "", "part,words,amount\n" + data)
                .form(start, start + width - 1, lines);

        String text = own.text(
                "levels: [{by: part, heading: 'Part {part} of it'}]\ncolumns: [words, amount, part]\ntotals: [amount]");

        for (String page : text.split("\f")) {
            assertThat(page).isNotBlank();
            assertThat(page.lines())
                    .hasSizeLessThanOrEqualTo(lines)
                    .allMatch(line ->
                            line.isEmpty() || (line.startsWith(" ".repeat(start)) && line.length() <= start + width));
        }
        assertThat(text.split("\\s+"))
                .containsSubsequence(Stream.concat(
                                amounts.stream(),
                                Stream.of(amounts.stream().reduce(new BigDecimal("0.00"), BigDecimal::add)))
                        .map(BigDecimal::toPlainString)
                        .toArray(String[]::new));
    }

    @Test
    void wide_and_combining_characters_keep_columns_straight_and_controls_never_move_the_paper() {
        desk.csv("DA", "name 6; n 1,", "", "name,n\n東京都庁,1\nCafq\u0301,2\n\"a\fb\u001b\nc\",3\nx東京都,4\n");

        assertThat(desk.text("heading: ''\ncolumns: [name, n]").lines().skip(2))
                .containsExactly("東京都  1", "Cafq\u0301    2", "a b  c  3", "x東京   4");
    }

    @Test
    void a_suppressed_line_takes_no_room_and_a_repeated_value_returns_on_each_page() {
        desk.csv("DA", "who 3; n 1,; extra 1,", "", "who,n,extra\nA,1,0\nA,2,7\nA,3,0\nA,4,0\nA,5,0\nA,0,0\nB,6,0\n")
                .form(0, 39, 7);

        assertThat(
                        desk.text(
                                "heading: ''\ncolumns: [{field: who, repeat: false}, {field: n, zero-suppress: true, at: 10}, {field: extra, line: 2, title: '', zero-suppress: true}]"))
                .isEqualTo(
                        "Who       N\n---       -\nA         1\n          2\n7\n          3\n          4\n\fWho       N\n---       -\nA         5\nB         6\n");
    }

    @Test
    void own_headings_and_footings_know_the_page_count_and_the_fields_at_their_end_of_the_page() {
        desk.csv(
                        "DA",
                        "n 2,",
                        "",
                        IntStream.rangeClosed(1, 20).mapToObj(Integer::toString).collect(joining("\n", "n\n", "")))
                .form(0, 39, 8);

        String[] pages = desk.text("heading: 'From {n}{>}{#PP}/{#PT}'\nfooting: 'To {n}'\ncolumns: [n]")
                .split("\f");

        assertThat(pages).hasSize(10);
        assertThat(pages[1]).isEqualTo("From 3" + " ".repeat(30) + "2/10\n\n N\n--\n 3\n 4\n\nTo 4\n");
    }

    @Test
    void numbers_dates_and_words_follow_the_systems_language_on_the_page_only() {
        desk.system("language: Y").csv("DA", "day date; amount -,7,2", "", "day,amount\n2026-12-31,-1234567.5\n");
        String report = "columns: [day, amount]\ntotals: [amount]";

        assertThat(desk.text(report)).contains("02.03.2026  Seite 1", "31.12.2026", "Gesamtsumme  -1.234.567,50");
        assertThat(desk.run(report, OutputFormat.CSV)).isEqualTo("day,amount\n2026-12-31,-1234567.50\n");
    }

    @Test
    void each_record_gets_its_version_of_a_letter_and_an_empty_address_line_is_left_out() {
        desk.csv("DA", "name 9; care 9; kind 1,; owed 4,2", "", "name,care,kind,owed\nAda,,1,5\nBo,c/o Cy,2,12.5\n");
        String letter =
                "version: kind\nversions:\n  - \"{name}\\n{care}\\n\\nPlease pay {owed}.\"\n  - \"{name}\\n{care}\\n{{Pay}} {owed:6,1} now.\"";

        assertThat(desk.text(letter)).isEqualTo("Ada\n\nPlease pay 5.00.\n\fBo\nc/o Cy\n{Pay}     12.5 now.\n");
        assertThatThrownBy(() -> desk.text(letter.replace("kind\n", "kind + 1\n")))
                .hasMessageContaining("asks for version 3");
    }

    @Test
    void a_new_page_for_each_group_leaves_no_page_blank() {
        desk.csv("DA", "who 3; n 1,", "", "who,n\nA,1\nB,2\nB,3\n");

        assertThat(desk.text("levels: [{by: who, new-page: true}]\ncolumns: [who, n]\ntotals: [n]")
                        .split("\f"))
                .hasSize(2)
                .allMatch(page -> page.contains("Total"));
    }

    @Test
    void text_is_cut_on_the_page_only_and_stays_text_in_a_spreadsheet() {
        desk.csv("DA", "name 4; n -2,", "", "name,n\n\"=SUM(A1,\"\"x\"\")\",-1\n");

        assertThat(desk.text("columns: [name, n]")).contains("=SUM   -1");
        assertThat(desk.run("columns: [name, n]", OutputFormat.CSV)).isEqualTo("name,n\n\"'=SUM(A1,\"\"x\"\")\",-1\n");
        assertThat(desk.list("name")).containsExactly("=SUM(A1,\"x\")");
    }

    @Test
    void a_test_print_shows_the_layout_without_any_data() {
        desk.file("DA", "kind: csv\nfile: 0/missing.csv\n" + Desk.fields("who 5; day date; n -3,2"));
        Report report = desk.report("levels: [{by: who}]\ncolumns: [who, day, n]\ntotals: [n]");

        try (ForegroundRun run = new ForegroundRun(
                        report, desk.parameters(report), Home.at(folder).settings(), Desk.CLOCK);
                SpoolFile file = run.testPrint()) {
            assertThat(desk.render(file, OutputFormat.TEXT))
                    .contains("XXXXX  1999-12-31  -999.99", "Total XXXXX", "Grand total");
        }
    }
}
