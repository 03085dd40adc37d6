package rapgen.designer.importing.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.definition.file.Sign;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.ByteLayout;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.WrongCall;

/** SYNC, signs, edited pictures, tables and COPY. */
class CopybookTest {
    private final Map<String, String> members = new HashMap<>();

    private Imported read(String entries) {
        return Copybook.read(
                "main.cpy", "01 R.\n" + entries, null, new CopyMembers(members.keySet(), members::get, "Add it."));
    }

    private static Draft draft(Imported imported) {
        return imported.after(YamlValue.keys().with("kind", "records").with("file", "0/a"))
                .into(Draft.fresh("systems/01/files/DA.yaml", ""));
    }

    private static List<Field> fields(Imported imported) {
        return FileDefinitionReader.read("DA", "DA", draft(imported).text()).fields();
    }

    private static Field.Span span(Field field) {
        return (Field.Span) field.position();
    }

    /** Each field's name and offset, then the record's length. */
    private String offsets(String entries) {
        Imported imported = read(entries);
        return fields(imported).stream()
                .map(field -> field.name() + "@" + span(field).at())
                .collect(Collectors.joining(
                        " ", "", " =" + imported.keys().entries().get("length").text()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 A PIC X. 5 B PIC 9(4) COMP SYNC.                           | a@0 b@2 =4
            5 A PIC X. 5 B PIC 9(5) COMP SYNC RIGHT.                     | a@0 b@4 =8
            5 A PIC X. 5 B PIC 9(18) BINARY SYNCHRONIZED.                | a@0 b@4 =12
            5 A PIC X. 5 B COMP-1 SYNC. 5 C PIC X. 5 D COMP-2 SYNC.      | a@0 b@4 c@8 d@16 =24
            5 A PIC X. 5 B PIC 999 COMP-3 SYNC. 5 C PIC 99 SYNC.         | a@0 b@1 c@3 =5
            5 A PIC X. 5 B PIC 9(9) COMP.                                | a@0 b@1 =5
            5 A PIC X. 5 G SYNC. 7 B PIC 99 COMP. 7 C PIC X.             | a@0 b@2 c@4 =5
            5 A PIC X(5). 5 G. 7 B PIC XX. 7 C PIC 9(6) COMP SYNC.       | a@0 b@5 c@8 =12
            5 A PIC X. 5 T OCCURS 2. 7 B PIC 99 COMP SYNC. 5 C PIC X.    | a@0 b_1@2 b_2@4 c@6 =7
            5 A PIC X. 5 G. 7 B PIC 9(9) COMP SYNC. 5 H REDEFINES G PIC X(4). | a@0 b@4 h@4 =8
            5 A PIC X. 5 T OCCURS 2. 7 K PIC X. 7 P PIC 9(6) COMP SYNC. 7 H PIC 999 COMP SYNC. 7 N PIC X(5). | a@0 k_1@1 p_1@4 h_1@8 n_1@10 k_2@17 p_2@20 h_2@24 n_2@26 =33
            """)
    void sync_adds_slack_before_an_item_and_at_the_end_of_each_occurrence(String entries, String expected) {
        assertThat(offsets(entries)).isEqualTo(expected);
    }

    @Property(tries = 200, seed = "14")
    void in_any_record_every_occurrence_of_a_sync_item_is_aligned_and_no_items_overlap(@ForAll long seed) {
        int end = 0;
        for (Field field : fields(read(items(new Random(seed), 2)))) {
            Field.Span span = span(field);
            int boundary = switch (span.type()) {
                case BINARY -> Math.min(4, span.length());
                case FLOAT, DOUBLE -> span.length();
                default -> 1;
            };
            assertThat(span.at() % boundary).as(field.name()).isZero();
            assertThat(span.at()).isGreaterThanOrEqualTo(end);
            end = span.end();
        }
    }

    private static String items(Random random, int level) {
        List<String> kinds =
                List.of("PIC X", "PIC XXX", "PIC S9 COMP", "PIC S9(7) COMP", "PIC S9(12) COMP", "COMP-1", "COMP-2");
        StringBuilder text = new StringBuilder();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            text.append(level).append(" F").append(random.nextBoolean() ? " OCCURS " + (1 + random.nextInt(2)) : "");
            text.append(
                    level < 4 && random.nextInt(3) == 0
                            ? ".\n" + items(random, level + 1)
                            : " " + kinds.get(random.nextInt(kinds.size())) + " SYNC.\n");
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S999V9 SIGN LEADING            | -3,1 4 zoned leading
            99V99 SIGN TRAILING SEPARATE   | -2,2 5 zoned trailing-separate
            S9(3) LEADING SEPARATE         | -3, 4 zoned leading-separate
            +9(6)V99                       | -6,2 9 zoned leading-separate
            Z(6)VZZ-                       | -6,2 9 zoned trailing-separate
            +9999999,99                    | -7,2 11 number
            ZZ9,9-                         | -3,1 6 number
            ZZZ,ZZ9                        | 6, 7 edited
            Z.ZZ9,99                       | 4,2 8 edited
            $$,$$9.99CR                    | -4,2 11 edited
            $**,**9.99BDB                  | -5,2 13 edited
            ----.--                        | -3,2 7 number
            $$$.$$-                        | -2,2 7 edited
            -$Z,ZZ9.99                     | -4,2 10 edited
            S999.99                        | -3,2 6 edited
            S999.99 LEADING SEPARATE       | -3,2 7 edited
            99/99/99                       | 8 8 text
            99.99.99                       | 8 8 text
            999B999                        | 7 7 text
            """)
    void a_picture_gives_format_length_and_type(String picture, String expected) {
        Field field = fields(read("05 A PIC " + picture + ".")).get(0);
        Field.Span span = span(field);
        assertThat(field.format() + " " + span.length() + " " + span.type()
                        + (span.sign() == Sign.TRAILING ? "" : " " + span.sign()))
                .isEqualTo(expected);
    }

    @Test
    void a_groups_sign_clause_is_about_its_signed_items_only() {
        assertThat(offsets("5 G SIGN LEADING SEPARATE. 7 A PIC S99. 7 B PIC 99. 7 C PIC X."))
                .isEqualTo("a@0 b@3 c@5 =6");
    }

    @Test
    void a_decimal_comma_in_one_picture_settles_the_doubtful_ones_unless_another_shows_a_point() {
        assertThat(fields(read("5 A PIC Z9,99. 5 B PIC Z9,999.")).get(1).format())
                .hasToString("2,3");
        assertThat(fields(read("5 A PIC Z9,99. 5 B PIC Z9,999. 5 C PIC 9.99."))
                        .get(1)
                        .format())
                .hasToString("5,");
    }

    @Test
    void a_count_may_be_qualified_and_one_in_a_table_counts_for_its_own_occurrence() {
        List<Field> fields = fields(read("""
                5 A. 7 N PIC 9.
                5 B. 7 N PIC 9.
                5 T OCCURS 1 TO 2 TIMES DEPENDING ON N OF B ASCENDING KEY IS M INDEXED BY IX.
                  7 M PIC 9.
                  7 U PIC XX OCCURS 3 DEPENDING M.
                """));
        assertThat(fields.stream()
                        .flatMap(field -> span(field).counts().stream()
                                .map(table ->
                                        field.name() + " " + table.at() + "+" + table.most() + "*" + table.each())))
                .containsExactly("n_2 2+2*7", "m_1 3+3*2", "m_2 10+3*2");
    }

    @Test
    void a_level_that_starts_in_the_indicator_column_keeps_its_first_digit() {
        members.put("part", "       10 G OCCURS 2.\n      15 A PIC X.");
        assertThat(offsets("COPY PART.")).isEqualTo("a_1@0 a_2@1 =2");
    }

    @Test
    void a_file_with_tables_is_not_laid_out_anew() {
        assertThatThrownBy(() -> ByteLayout.zero(draft(read("5 N PIC 9. 5 T PIC X OCCURS 2 DEPENDING N."))))
                .hasMessageStartingWith("field n counts a table");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            COPY PART.                                                  | 5 A PIC XX.         | a@0 z@2 =3
            copy "part.cpy" of lib suppress.                            | 5 A PIC XX.         | a@0 z@2 =3
            COPY PART REPLACING A BY B.                                 | 5 A PIC X. 5 A-A PIC X. | b@0 a_a@1 z@2 =3
            COPY PART REPLACING ==:P:== BY ==IN==.                      | 5 :P:-A PIC X.      | in_a@0 z@1 =2
            COPY PART REPLACING ==(P)== BY ====.                        | 5 (P)A PIC X.       | a@0 z@1 =2
            COPY PART REPLACING ==X(2)== BY ==X(7)== ==A== BY ==B==.    | 5 A PIC X(2).       | b@0 z@7 =8
            COPY PART REPLACING ==PIC  X.== BY ==PIC XXX.==.            | 5 A PIC X.          | a@0 z@3 =4
            COPY PART REPLACING A BY B B BY A.                          | 5 A PIC X. 5 B PIC X. | b@0 a@1 z@2 =3
            COPY PART REPLACING LEADING ==WS== BY ==IO== TRAILING ==-X== BY ====. | 5 WS-A PIC X. 5 B-X PIC X. | io_a@0 b@1 z@2 =3
            COPY PART REPLACING I BY J.                                 | COPY INNER.         | j@0 z@1 =2
            COPY PART. COPY PART REPLACING A BY B.                      | 5 A PIC X VALUE 'COPY A'. | a@0 b@1 z@2 =3
            """)
    void copy_puts_in_a_members_text_with_its_replacements(String copy, String member, String expected) {
        members.put("Part.CPY", member);
        members.put("INNER", "000100     05 I PIC X.");
        assertThat(offsets(copy + "\n5 Z PIC X.")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            COPY A.                      | b.cpy line 1: COPY goes in a circle: a.cpy copies b.cpy copies a.cpy.
            COPY '../a.cpy'.             | main.cpy line 2: COPY "../A.CPY" names another folder
            COPY NONE.                   | main.cpy line 2: there is no member "NONE"
            COPY BAD.                    | bad.cpy line 2: "WHAT" is not a clause
            COPY BAD REPLACING ==A BY B. | main.cpy line 2: the text ends within COPY
            COPY BAD 05 A PIC X.         | main.cpy line 2: "05" is no part of COPY
            COPY TWICE0.                 | COPY may be nested 20 deep, and be used 1000 times
            """)
    void a_copy_that_cannot_be_followed_is_refused_at_its_line(String copy, String message) {
        members.putAll(
                Map.of("a.cpy", "COPY B.", "b.cpy", "COPY A.", "bad.cpy", "5 A PIC X.\n5 B WHAT.", "TWICE15", ""));
        for (int level = 0; level < 15; level++) {
            members.put("TWICE" + level, ("COPY TWICE" + (level + 1) + ". ").repeat(2));
        }
        assertThatThrownBy(() -> read(copy)).isInstanceOf(WrongCall.class).hasMessageContaining(message);
    }

    @Property(tries = 200, seed = "15")
    void a_text_cut_at_any_entry_and_copied_in_gives_the_same_fields(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines = items(random, 2).lines().toList();
        int from = random.nextInt(lines.size());
        int to = from + 1 + random.nextInt(lines.size() - from);
        members.put("part", String.join("\n", lines.subList(from, to)).replace(" F", " :T:"));

        assertThat(offsets(String.join("\n", lines.subList(0, from)) + "\nCOPY PART REPLACING ==:T:== BY ==F==.\n"
                        + String.join("\n", lines.subList(to, lines.size()))))
                .isEqualTo(offsets(String.join("\n", lines)));
    }
}
