package rapgen.designer.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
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
import rapgen.config.home.Home;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Storage;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.designer.importing.records.CopyMembers;
import rapgen.engine.Desk;
import rapgen.engine.FramedBytes;

/** From a copybook and its data to the values that were written. */
class RecordsImportTest {
    private static final String NESTED = """
            5 ID PIC X(3).
            5 N PIC 9.
            5 M PIC 9.
            5 OUTER OCCURS 0 TO 2 DEPENDING ON N.
              7 K PIC 9.
              7 V PIC 99 OCCURS 0 TO 2 DEPENDING ON K.
              7 W PIC X OCCURS 0 TO 1 DEPENDING ON M.
            5 TAIL PIC 99.
            """;
    private static final String NESTED_FIELDS = "id, k_1, v_1_1, v_1_2, w_1_1, k_2, v_2_1, v_2_2, w_2_1, tail";

    @TempDir
    Path folder;

    private List<String> notes;
    private Framing framing;

    private Desk imported(Desk desk, String entries, byte[] data, Importer.RecordHints hints) {
        try {
            Files.deleteIfExists(desk.folder().resolve("systems/01/files/DA.yaml"));
            Files.deleteIfExists(desk.folder().resolve("systems/01/reports/01.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Designer designer = new Designer(Home.at(desk.write("lu/0/a", data).folder()), Passwords.none());
        Importer.Result result = new Importer(designer, 1, "DA", Desk.CLOCK)
                .copybook(
                        "c",
                        "01 R.\n" + entries,
                        null,
                        CopyMembers.NONE,
                        new Importer.Data("0/a", "US-ASCII", null, false, hints));
        notes = result.notes();
        framing =
                ((Storage.Records) designer.file(designer.save(result.draft())).storage()).framing();
        return desk;
    }

    private Desk imported(String entries, byte[] data) {
        return imported(new Desk(folder), entries, data, Importer.RecordHints.NONE);
    }

    private static byte[] hex(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    @Property(tries = 80, seed = "31")
    void the_framing_of_any_file_of_nested_tables_is_told_and_every_value_comes_back(
            @ForAll Framing.Method method, @ForAll long seed) {
        Random random = new Random(seed);
        List<byte[]> records = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int left = 3 + random.nextInt(30); left > 0; left--) {
            List<String> values = new ArrayList<>();
            String record = nestedRecord(random, values);
            records.add((method == Framing.Method.FIXED ? (record + "7".repeat(19)).substring(0, 19) : record)
                    .getBytes(UTF_8));
            expected.add(String.join("|", values));
        }
        Framing.Words words = method.hasWords() ? FramedBytes.anyWords(random, method) : Framing.Words.ZOS;
        byte[] data = method.hasWords()
                ? FramedBytes.of(records, method, words, random.nextBoolean(), random)
                : FramedBytes.joined(records);

        Desk desk = imported(Desk.reused(RecordsImportTest.class), NESTED, data, Importer.RecordHints.NONE);

        assertThat(framing).isEqualTo(new Framing(method, words, 0, 0));
        assertThat(desk.list(NESTED_FIELDS)).isEqualTo(expected);
    }

    /** Writes what a COBOL program would, and notes the value of every slot. */
    private static String nestedRecord(Random random, List<String> values) {
        int outer = random.nextInt(3);
        int letters = random.nextInt(2);
        values.add("I" + (10 + random.nextInt(90)));
        for (int slot = 0; slot < 2; slot++) {
            boolean used = slot < outer;
            int inner = random.nextInt(3);
            values.add(used ? Integer.toString(inner) : "");
            values.add(used && inner > 0 ? Integer.toString(10 + random.nextInt(90)) : "");
            values.add(used && inner > 1 ? Integer.toString(10 + random.nextInt(90)) : "");
            values.add(used && letters > 0 ? "w" : "");
        }
        values.add(Integer.toString(10 + random.nextInt(90)));
        return values.get(0) + outer + letters + String.join("", values.subList(1, values.size()));
    }

    @Property(tries = 80, seed = "32")
    void fixed_records_of_small_binary_numbers_are_not_taken_for_length_words(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] data = new byte[12 * (5 + random.nextInt(100))];
        for (int at = 3; at < data.length; at += 4) {
            data[at] = (byte) random.nextInt(random.nextBoolean() ? 13 : 100);
        }

        imported(Desk.reused(RecordsImportTest.class), "5 A PIC 9(9) COMP OCCURS 3.", data, Importer.RecordHints.NONE);

        assertThat(framing.method()).isEqualTo(Framing.Method.FIXED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 A PIC X(4).                     | 00080000 41424344                   | rdw
            5 A PIC X(4).                     | 000C0000 00080000 41424344          | bdw
            5 A PIC X(9).                     | 000C0000 00080000 41424344          | bdw
            5 A PIC X(6).                     | 00060000 4142 00050000 43           | rdw
            5 A PIC X(4).                     | 00000000 00000000                   | fixed
            5 L PIC 99 COMP. 5 Z PIC 99 COMP. 5 A PIC XX. | 00060000 4142 00060000 4344 | fixed
            5 N PIC 9. 5 T PIC 99 OCCURS 2 DEPENDING N.   | 3131313030 3030303030       | fixed
            5 N PIC 9. 5 T PIC X OCCURS 3 DEPENDING N.    | 31413142 32414230           | none
            """)
    void data_that_reads_in_two_ways_gets_the_likelier_framing(String entries, String hex, String expected) {
        imported(entries, hex(hex));
        assertThat(framing.method()).hasToString(expected);
    }

    @Test
    void a_file_that_is_cut_at_a_multiple_of_the_length_keeps_its_framing_and_fails() {
        Desk desk = imported("5 A PIC X(4).", hex("00080000 41424344".repeat(3) + "00080000"));
        assertThat(notes).singleElement().asString().contains("record 3");
        assertThatThrownBy(() -> desk.list("a")).hasMessageContaining("record 3: ");
    }

    @Test
    void a_header_and_a_footer_are_left_out_before_the_framing_is_told() {
        assertThat(imported(
                                new Desk(folder),
                                "5 A PIC XX.",
                                hex("FFFFFF 00060000 4142 00050000 43 FF"),
                                new Importer.RecordHints(null, 3, 1, null))
                        .list("a"))
                .containsExactly("AB", "C");
    }

    @Test
    void records_longer_than_the_description_are_read_with_a_note() {
        assertThat(imported("5 A PIC XX.", hex("00060000 4142 00070000 434445 00060000 4647"))
                        .list("a"))
                .containsExactly("AB", "CD", "FG");
        assertThat(notes).singleElement().asString().contains("the longest record has 3 bytes, and the description 2");
    }

    @Test
    void a_table_that_keeps_its_room_is_told_by_the_field_after_it() {
        assertThat(imported("5 N PIC 9. 5 T PIC X OCCURS 2 DEPENDING N. 5 Z PIC 99.", "1ax122cd34".getBytes(UTF_8))
                        .list("t_1, t_2, z"))
                .containsExactly("a||12", "c|d|34");
        assertThat(notes).singleElement().asString().contains("is kept");
    }

    @Test
    void a_table_in_one_layout_neither_empties_nor_moves_the_fields_of_another() {
        Desk desk = imported("""
                5 N PIC 9.
                5 ONE. 7 T PIC X OCCURS 4 DEPENDING N.
                5 TWO REDEFINES ONE. 7 U PIC XX OCCURS 2 DEPENDING N.
                5 ALL-OF-IT REDEFINES ONE PIC X(4).
                5 Z PIC X.
                """, "1abcdz".getBytes(UTF_8));
        assertThat(desk.list("t_1, t_2, u_1, u_2, all_of_it, z")).containsExactly("a||ab||abcd|z");
    }

    @Test
    void a_long_table_of_characters_is_one_text_as_long_as_its_count() {
        assertThat(imported(
                                "5 N PIC 999. 5 NOTE. 7 PIC X OCCURS 0 TO 4000 DEPENDING N. 5 Z PIC X.",
                                "005Hellox000y002Hiz".getBytes(UTF_8))
                        .list("note, z"))
                .containsExactly("Hello|x", "|y", "Hi|z");
    }

    @Test
    void an_unused_slot_with_scaling_positions_stays_empty() {
        assertThat(imported("5 N PIC 9. 5 T PIC 9PP OCCURS 2 DEPENDING N.", "147".getBytes(UTF_8))
                        .list("t_1, t_2"))
                .containsExactly("400|");
    }

    @Test
    void a_float_gets_the_decimals_of_its_values_and_a_note_on_its_form() {
        assertThat(imported("5 A COMP-2.", hex("4264400000000000 3E10000000000000"))
                        .list("a"))
                .containsExactly("100.250000000000", "0.000244140625");
        assertThat(notes).singleElement().asString().contains("starts with 100.25");
        assertThat(imported(
                                new Desk(folder),
                                "5 A COMP-1.",
                                hex("C2ED4000"),
                                new Importer.RecordHints(null, null, null, "ieee"))
                        .list("a"))
                .containsExactly("-118.625000");
        assertThat(notes).isEmpty();
    }
}
