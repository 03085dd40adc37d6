package rapgen.engine.source.fixed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.definition.file.Framing;
import rapgen.engine.Desk;
import rapgen.engine.FramedBytes;

/** Records of varying length, and tables with counts. */
class VaryingFilesTest {
    private static final String TEXT_AND_NUMBER = "t 2; n 2, type: zoned";
    private static final String TABLE =
            "n 1, type: zoned, counts: [{at: 1, each: 2, most: 2%s}]; a 2, type: zoned, blank: zero; b 2, type: zoned, blank: zero; tail 1";

    @TempDir
    Path folder;

    private Desk desk(String keys, String fields, byte[] data) {
        return new Desk(folder)
                .file(
                        "DA",
                        (keys.contains("kind") ? "" : "kind: records\n") + "file: 0/data\n" + keys.replace("; ", "\n")
                                + "\n" + Desk.fields(fields))
                .write("lu/0/data", data);
    }

    private static byte[] hex(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            framing: rdw                              | 00080000 41423132 00050000 43
            framing: rdw; length-word: exclusive      | 00040000 41423132 00010000 43
            framing: rdw; length-order: little-endian | 08000000 41423132 05000000 43
            framing: rdw; length-order: little-endian; length-at: 2; length-word: exclusive | 00000400 41423132 00000100 43
            framing: rdw                              | 00050100 41 00060300 4231 00050200 32 00050000 43
            framing: bdw                              | 00110000 00080000 41423132 00050000 43
            framing: bdw                              | 80000011 00080000 41423132 00050000 43
            framing: bdw                              | 000A0000 00060100 4142 000F0000 00060200 3132 00050000 43
            framing: bdw; block-word: exclusive       | 000D0000 00080000 41423132 00050000 43
            framing: rdw; header-bytes: 1; footer-bytes: 2 | FF 00080000 41423132 00050000 43 FFFF
            length: 4; header-bytes: 3; footer-bytes: 1    | FFFFFF 41423132 43202020 FF
            """)
    void each_framing_gives_the_same_records_and_a_field_past_the_end_is_empty(String keys, String hex) {
        assertThat(desk(keys, TEXT_AND_NUMBER, hex(hex)).list("'#RN', t, n")).containsExactly("0|AB|12", "1|C|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            framing: rdw | 00050000 41 00080000 4142        | record 1: the bytes 00 08 00 00 at offset 5 of the file give it 4 bytes, but the file ends after 2
            framing: rdw | 00050000 41 0A                   | record 1: the file ends where a length word should be, at offset 5
            framing: rdw | 00030000                         | record 0: the bytes 00 03 00 00 at offset 0 of the file are no record's length word
            framing: rdw | 00050001 41                      | are no record's length word
            framing: rdw | 00050200 41                      | record 0: it starts with a later segment
            framing: rdw | 00050100 41 00050000 41          | record 0: it is spanned, but another record starts
            framing: rdw | 00050100 41                      | record 0: the file ends where a length word should be
            framing: bdw | 00090000 00060000 4142           | runs past the end of its block
            framing: bdw | 000E0000 00050000 41             | record 1: the file ends 5 bytes before its last block does
            framing: bdw | 00090100 00050000 41             | are no block's length word
            framing: rdw; header-bytes: 2; footer-bytes: 2 | 000000 | is shorter than the 4 bytes
            length: 4; footer-bytes: 1 | 41423132           | has 3 bytes between its header and footer
            """)
    void a_length_that_does_not_hold_fails_even_where_bad_records_are_skipped(String keys, String hex, String message) {
        assertThatThrownBy(() -> desk(keys + "; on-error: skip", TEXT_AND_NUMBER, hex(hex))
                        .list("t"))
                .hasMessageStartingWith("0/data ")
                .hasMessageContaining(message);
    }

    @Test
    void a_number_that_the_records_end_cuts_and_a_record_longer_than_allowed_are_bad_records() {
        Desk desk = desk(
                "framing: rdw; length: 4; on-error: skip",
                TEXT_AND_NUMBER,
                hex("00070000 414231 00090000 4142313233 00080000 43443334"));

        assertThat(desk.list("t, n")).containsExactly("CD|34");
        assertThat(desk.warnings().get(0))
                .contains("record 0: field n: the record ends after 1 of its 2 bytes", "record 1: it has 5 bytes");
    }

    @Test
    void blocks_that_are_read_as_records_get_a_warning() {
        Desk desk = desk("framing: rdw", "t 2", hex("000A0000 00060000 4142"));
        desk.list("t");
        assertThat(desk.warnings()).singleElement().asString().contains("say framing: bdw");
        desk.write("lu/0/data", hex("000A0000 414243444546")).list("t");
        assertThat(desk.warnings()).isEmpty();
    }

    @Property(tries = 24, seed = "21")
    void any_records_come_back_from_any_framing_over_many_blocks(@ForAll long seed, @ForAll boolean packed)
            throws IOException {
        Random random = new Random(seed);
        Framing.Method method = random.nextBoolean() ? Framing.Method.RDW : Framing.Method.BDW;
        Framing.Words words = FramedBytes.anyWords(random, method);
        List<byte[]> records = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int number = 0; number < 3000; number++) {
            String text = (number + "x".repeat(600) + number).substring(0, random.nextInt(601));
            records.add(text.getBytes(UTF_8));
            expected.add(number + "|" + text);
        }
        byte[] header = new byte[random.nextInt(3) * 50];
        byte[] footer = new byte[random.nextInt(3) * 150_000];
        byte[] data = FramedBytes.joined(
                List.of(header, FramedBytes.of(records, method, words, random.nextBoolean(), random), footer));
        String name = packed ? "0/data.gz" : "0/data";
        Desk desk = Desk.reused(VaryingFilesTest.class)
                .write("lu/" + name, packed ? FixedFilesTest.gzip(data) : data)
                .file(
                        "DA",
                        String.join(
                                "\n",
                                "kind: records\nlength: 600\nfile: " + name,
                                "framing: " + method,
                                "length-word: " + (words.inclusive() ? "inclusive" : "exclusive"),
                                method == Framing.Method.BDW
                                        ? "block-word: " + (words.blocksInclusive() ? "inclusive" : "exclusive")
                                        : "",
                                "length-order: " + (words.littleEndian() ? "little-endian" : "big-endian"),
                                "length-at: " + words.at(),
                                "header-bytes: " + header.length,
                                "footer-bytes: " + footer.length,
                                Desk.fields("t 600")));

        assertThat(desk.list("'#RN', t")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            length: 6                | ``             | 21122x133y990z9999
            length: 6; framing: none | ``             | 21122x133y0z
            length: 6                | , unused: kept | 21122x13399y09999z
            kind: lines              | ``             | 21122x~133y~0z
            """)
    void slots_past_the_count_are_empty_and_later_fields_move_unless_the_room_is_kept(
            String keys, String table, String data) {
        assertThat(desk(keys, TABLE.formatted(table), data.replace('~', '\n').getBytes(UTF_8))
                        .list("a, b, tail"))
                .containsExactly("11|22|x", "33||y", "||z");
    }

    @Test
    void a_record_that_ends_before_the_slots_that_it_counts_gets_a_warning() {
        Desk desk = desk("framing: rdw", TABLE.formatted(""), hex("00070000 313131 00050000 30"));
        assertThat(desk.list("a, b, tail")).containsExactly("11||", "||");
        assertThat(desk.warnings()).isEmpty();

        desk.write("lu/0/data", hex("00070000 323131 00050000 32"));

        assertThat(desk.list("a, b, tail")).containsExactly("11||", "||");
        assertThat(desk.warnings()).singleElement().asString().contains("a slot that n counts as used", "(3 times)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: lines | 021.52.5~ .1.52.5~ 13.5~1 4.5
            length: 8   | 021.52.5 .1.52.5 13.59.91 4.59.9
            """)
    void a_typed_count_is_read_without_the_fields_that_it_places(String keys, String data) {
        Desk desk = desk(
                keys + "; on-error: skip",
                "n 2, counts: [{at: 2, each: 3, most: 2}]; a 1,1 length: 3; b 1,1 length: 3",
                data.replace('~', '\n').getBytes(UTF_8));

        assertThat(desk.list("a, b")).containsExactly("1.5|2.5", "3.5|", "4.5|");
        assertThat(desk.warnings()).singleElement().asString().contains("1 record", "field n: \" .\"");
    }

    @Test
    void records_without_framing_are_found_across_blocks_and_a_cut_one_fails() {
        String data = "21122x133y0z".repeat(60_000);
        assertThat(desk("length: 6; framing: none", TABLE.formatted(""), data.getBytes(UTF_8))
                        .rows("select: '#RN > 179997'\ncolumns: ['#RN', a, tail]"))
                .containsExactly("0|179998|33|y", "0|179999||z");
        assertThatThrownBy(() -> desk("length: 6; framing: none", TABLE.formatted(""), (data + "211").getBytes(UTF_8))
                        .list("a"))
                .hasMessageContaining("record 180000: it needs 6 bytes, but the file ends after 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            31122x   | it counts a table of 0 to 2 slots, but it is 3
            J1122x   | but it is -1
            ` 1122x` | but it is blank
            """)
    void a_count_that_cannot_be_fails_the_record_unless_only_leaves_it_out(String record, String message) {
        assertThatThrownBy(() -> desk("length: 6", TABLE.formatted(""), record.getBytes(UTF_8))
                        .list("tail"))
                .hasMessageContainingAll("record 0: field n: ", message, "\"only\"");
        assertThat(desk(
                                "length: 6; only: k = \"1\"",
                                TABLE.formatted("") + "; k 1 at: 0",
                                (record + "144y  ").getBytes(UTF_8))
                        .list("a, tail"))
                .containsExactly("44|y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n 1, counts: [{at: 0, each: 1, most: 2}]                  | must lie after its count
            n 1, counts: [{at: 1, each: 4, most: 3}]                  | takes bytes 1 to 12, but a record has only 9
            n 1 counts: [{at: 1, each: 1, most: 2}]                   | is for whole numbers only
            n 1, active: false, counts: [{at: 1, each: 1, most: 2}]   | needs a field that is active
            n 1, counts: [{at: 1, each: 2, most: 2}]; a 3             | field a lies across the edge of a slot
            a 3 at: 1; n 1, at: 0, counts: [{at: 1, each: 2, most: 2}] | field a lies across the edge of a slot
            n 1, counts: [{at: 1, each: 2, most: 2}, {at: 2, each: 1, most: 2}] | overlaps the one at 1
            n 1, counts: [{at: 1, each: 2, most: 2, unused: shared}]  | needs a "name"
            n 1,; a 1 in: t                                           | no earlier field counts a shared table "t"
            n 1, sign: leading                                        | is for type zoned only
            """)
    void a_table_that_cannot_be_is_refused_in_its_definition(String fields, String message) {
        assertThatThrownBy(() -> desk("length: 9", fields, new byte[0]).list("n"))
                .hasMessageContaining(message);
    }

    @Test
    void a_float_that_a_mainframe_would_not_write_warns_until_the_form_is_stated() {
        Desk desk = desk("length: 4", "x 3,8 type: float", hex("40000000 3F000001 41010000"));
        assertThat(desk.list("x")).endsWith("0.06250000");
        assertThat(desk.warnings())
                .anyMatch(warning -> warning.contains("floats: ieee") && warning.contains("2 times"));

        Desk stated = desk("length: 4; floats: hex", "x 3,8 type: float", hex("41010000"));
        stated.list("x");
        assertThat(stated.warnings()).isEmpty();
        assertThatThrownBy(() -> desk("length: 4; floats: ieee", "x 3,8 type: float", hex("7FC00000"))
                        .list("x"))
                .hasMessageContaining("infinity or NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 | $1,200.50CR    | -1200.50
            2 | `    $3.00  `  | 3.00
            2 | $****3.00 DB   | -3.00
            2 | 001.234,50-    | -1234.50
            2 | `-$  1,234.50` | -1234.50
            2 | `   .05`       | 0.05
            2 | ****.****      | 0.00
            0 | `  1,234`      | 1234
            2 | 305.0L         | -305.03
            2 | 1,234          | refused
            2 | 1200           | refused
            2 | 1.234.50       | refused
            2 | -1.50CR        | refused
            2 | 1.**           | refused
            0 | 12,50          | refused
            0 | $              | refused
            """)
    void an_edited_number_is_read_only_if_it_shows_its_decimals(int decimals, String text, String expected) {
        Desk desk = desk(
                "kind: lines; on-error: skip", "x 9," + decimals + " type: edited, length: 14", text.getBytes(UTF_8));
        assertThat(desk.list("x")).isEqualTo(expected.equals("refused") ? List.of() : List.of(expected));
    }
}
