package rapgen.engine.source.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.engine.Desk;
import rapgen.problem.RunFailure;
import rapgen.text.Encodings;

/** CSV as people save it. */
class CsvFilesTest {
    private static final String FIELDS = "code 5; name 20; sold date; amount -7,2";
    private static final String CLEAN =
            "code,name,sold,amount\n011,Søren Kjær,2026-03-25,1234.50\nNO,\"Müller, A\",2026-04-01,-0.75\n";
    private static final List<String> ROWS =
            List.of("011|Søren Kjær|2026-03-25|1234.50", "NO|Müller, A|2026-04-01|-0.75");

    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeDesk() {
        desk = new Desk(folder).csv("DA", FIELDS, "", CLEAN);
    }

    private List<String> rows() {
        return desk.list("code, name, sold, amount");
    }

    @Test
    void a_header_may_have_a_hundred_lines_above_it_and_one_more_is_refused_with_that_limit() {
        desk.csv("DA", FIELDS, "", "A note\n".repeat(100) + CLEAN);
        assertThat(rows()).isEqualTo(ROWS);

        desk.csv("DA", FIELDS, "", "A note\n".repeat(101) + CLEAN);
        assertThatThrownBy(this::rows).hasMessageContaining("At most 100 lines may stand above a header");
    }

    static Stream<String> sameTable() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN + "\n,,,\n  \n\u001A",
                "\uFEFF" + CLEAN,
                "\"Big\" sales; 2026\n\n,,,\n" + CLEAN,
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("0\n", "0,\n").replace("5\n", "5,\n"),
                "sep=;\nCODE;Name;Sold;Amount\n011;Søren Kjær;25.3.2026;1.234,50\nNO;Müller, A;01.04.26 14:30;-0,75\n",
                "amount\tsold\tunused\tname\tcode\n1 234.5\t25/03/2026\tx\tSøren Kjær\t011\n(0.75)\t01/04/2026\t\tMüller, A  \tNO\n",
                "code, name, sold, amount\n011, Søren Kjær, \"March 25, 2026\", \"$1,234.50\"\nNO, \"Müller, A\", 1-Apr-26, .75-\n",
                "code|name|sold|amount\n011|Søren Kjær|20260325|1.2345e3\nNO|Müller, A|2026-04-01T08:00:00Z|\u22120.750\n");
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void another_spelling_of_the_table_gives_the_same_rows(String data) {
        desk.write("lu/0/DA.csv", data);

        assertThat(rows()).isEqualTo(ROWS);
        assertThat(desk.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16,",
        "x-UTF-16LE-BOM,",
        "UTF-16LE,",
        "UTF-16BE,",
        "X-UTF-32LE-BOM,",
        "windows-1252,",
        "IBM850,IBM850",
        "IBM277,IBM277",
        "UTF-16LE,UTF-16"
    })
    void an_encoding_is_detected_or_stated(String actual, String stated) {
        desk.csv("DA", FIELDS, stated == null ? "" : "encoding: " + stated, "")
                .write("lu/0/DA.csv", CLEAN.getBytes(Charset.forName(actual)));

        assertThat(rows()).isEqualTo(ROWS);
    }

    @Test
    void a_code_page_is_noticed_far_into_a_file_and_the_guess_is_told() {
        desk.write(
                "lu/0/DA.csv",
                ("code,name,sold,amount\n" + "1,plain,,\n".repeat(100_000) + "2,Kjær,,\n").getBytes(Encodings.WESTERN));

        assertThat(rows()).endsWith("2|Kjær||");
        assertThat(desk.warnings()).singleElement().asString().contains("was read as windows-1252");
    }

    @ParameterizedTest
    @CsvSource({"IBM850, Müller", "windows-1251, Иванов", "x-MacRoman, Søren"})
    void another_code_page_is_refused_rather_than_misread(String charset, String name) {
        desk.write("lu/0/DA.csv", ("code,name,sold,amount\n1," + name + ",,\n").getBytes(Charset.forName(charset)));

        assertThatThrownBy(this::rows).hasMessageContainingAll("0/DA.csv line 2", "\"encoding\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1;a;;1.234                       | line 2: field amount: "1.234" may have three decimals or a thousands mark
            1;a;;1,5/2;b;;2.5                | line 3: field amount: "2.5" does not fit the other numbers
            1;a;;12,34,5                     | line 2: field amount: "12,34,5" is not a number
            1;a;;15%                         | "15%" is not a number
            1;a;;1.23457E+11                 | has lost digits
            1;a;03-04-2026;1                 | "03-04-2026" may be 2026-04-03 or 2026-03-04
            1;a;13-04-2026;1/2;b;04-13-2026;1 | line 3: field sold: "04-13-2026" has day, month and year in another order
            1;a;2026-02-30;1                 | "2026-02-30" is not a date
            1;a;46106;1                      | "46106" is not a date
            1;"a/b";;1/2;b;;1;9              | line 4: the row has 5 fields, but the file has 4 columns
            1;a;;1/2;b                       | line 3: the row has 2 fields
            1;"a"b;;1                        | line 2: text follows the closing quote
            1;a;;1/2;"b;;1/3;c;;1            | line 3: a quote is opened here and never closed
            """)
    void what_cannot_be_read_one_way_is_refused_with_its_place(String records, String message) {
        desk.write("lu/0/DA.csv", "code;name;sold;amount\n" + records.replace('/', '\n'));

        assertThatThrownBy(this::rows)
                .isInstanceOf(RunFailure.class)
                .hasMessageStartingWith("0/DA.csv line")
                .hasMessageContaining(message);
    }

    @Test
    void a_value_far_down_a_column_settles_how_the_first_ones_are_read() {
        desk.write(
                "lu/0/DA.csv",
                "code;name;sold;amount\n" + "1;a;03/04/2026;1.234\n".repeat(50_000) + "2;b;04/13/2026;0,5\n");

        assertThat(rows()).startsWith("1|a|2026-03-04|1234.00").endsWith("2|b|2026-04-13|0.50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"115.0", "115,0", "115.00"})
    void codes_that_an_export_gave_decimals_are_kept_and_warned_of(String code) {
        desk.csv("DA", "code 9; name 9", "empty: [NaN]", "code;name\n7;a\n;b\nNaN;c\n" + code + ";d\n116.0;e\n");

        assertThat(desk.list("code")).containsExactly("7", "", "", code, "116.0");
        assertThat(desk.warnings())
                .singleElement()
                .asString()
                .contains("file DA: the text field code", '"' + code + "\" does not match \"115\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"250.0/250.1", "2.0/beta", "v1.0", "1.10", "100/1.000"})
    void text_that_only_resembles_such_codes_gets_no_warning(String codes) {
        desk.csv("DA", "code 9; name 9", "", "code;name\n" + codes.replace("/", ";a\n") + ";a\n");

        assertThat(desk.list("code")).containsExactly(codes.split("/"));
        assertThat(desk.warnings()).isEmpty();
    }

    @Test
    void what_is_stated_needs_no_guess() {
        desk.csv(
                "DA",
                "amount 7,2 column: 3; sold date column: 1, stored: DDMMYY; n 3, column: 2",
                "header: false\nseparator: ':'\ndecimal: ','\nempty: [NULL, '-']",
                "10349:011:1.234\nNULL:-:NULL\n");

        assertThat(desk.list("sold, n, amount")).containsExactly("2049-03-01|11|1234.00", "||");
    }

    @Test
    void skipped_records_are_counted_and_listed() {
        desk.csv("DA", FIELDS, "on-error: skip", CLEAN + "3,bad,,x\n".repeat(30) + "short\n");

        assertThat(rows()).isEqualTo(ROWS);
        assertThat(desk.warnings())
                .singleElement()
                .asString()
                .startsWith("31 records of 0/DA.csv skipped")
                .contains("line 4: field amount", "line 23:")
                .doesNotContain("line 24:");
    }

    @Test
    void a_header_that_names_a_column_twice_or_not_at_all_is_refused() {
        assertThatThrownBy(() -> desk.write("lu/0/DA.csv", "code,name,Name,sold,amount\n")
                        .list("name"))
                .hasMessageContaining("columns 2 and 3 are both called \"name\"");
        assertThatThrownBy(() -> desk.write("lu/0/DA.csv", "011,Søren,,1\n").list("name"))
                .hasMessageContaining("say header: false");
        assertThatThrownBy(() -> desk.write("lu/0/DA.csv", "").list("name")).hasMessageContaining("it is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,", "1,\""})
    void a_record_past_the_limit_is_refused(String start) {
        desk.write("lu/0/DA.csv", CLEAN + start + "x".repeat(5 << 20));

        assertThatThrownBy(this::rows).hasMessageStartingWith("0/DA.csv line 4: the record is longer than 1 MB");
    }

    @Property(tries = 25, seed = "7")
    void any_text_survives_quoting_and_block_borders(@ForAll long seed, @ForAll boolean utf16) {
        Random random = new Random(seed);
        List<String> pieces = List.of("a", "\"", ",", "\n", "\r\n", "é", "東", "😀", " x", "5\" nail");
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(30), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(joining()))
                .limit(15_000)
                .toList();
        StringBuilder csv = new StringBuilder("\uFEFFid,text,more\n");
        for (int id = 0; id < texts.size(); id++) {
            String text = texts.get(id);
            csv.append(id)
                    .append(',')
                    .append(text.matches("[^\" ,\n][^,\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"')
                    .append(random.nextBoolean() ? ",\n" : ",\"\"\r\n");
        }
        Desk own = Desk.reused(CsvFilesTest.class)
                .csv("DA", "id 9,; text 9", "", "")
                .write("lu/0/DA.csv", csv.toString().getBytes(utf16 ? UTF_16LE : UTF_8));

        assertThat(own.list("text")).isEqualTo(texts);
    }
}
