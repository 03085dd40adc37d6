package rapgen.designer.importing.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.WrongCall;

class LayoutsTest {
    private static final String COPYBOOK = """
            000100* A comment with PIC X(9).
            000200 01  ORDER-REC.
            000300     05  ID          PIC X(3) VALUE 'A. B'.
            000400         88  NONE    VALUE SPACES.
            000500     05  FILLER      PIC XX.
            000600     05  AMOUNT      PIC S9(5)V99
            000700                     USAGE IS COMP-3.
            000800     05  MONTHS      OCCURS 2 TIMES INDEXED BY IX COMP.
            000900         10  QTY     PIC S9(4).
            001000         10          PIC 9(5).
            001100     05  DAY         PIC 9(6).
            001200     05  PARTS REDEFINES DAY.
            001300         10  YY      PIC 99.
            001400     05  RATE        COMP-2.
            001500     05  DIFF        PIC S99V9 SIGN LEADING SEPARATE.
            001600     05  SHOWN       PIC -ZZ9.99.
            """;

    private static List<String> fields(Imported imported) {
        Draft draft = imported.after(YamlValue.keys().with("kind", "records").with("file", "0/a"))
                .into(Draft.fresh("systems/01/files/DA.yaml", ""));
        return FileDefinitionReader.read("DA", "DA", draft.text()).fields().stream()
                .map(field -> field.name() + " " + field.format()
                        + (field.position() instanceof Field.Span span
                                ? " " + span.at() + "+" + span.length() + " " + span.type()
                                : ""))
                .toList();
    }

    static Stream<String> forms() {
        return Stream.of(
                COPYBOOK,
                COPYBOOK.replace("\n", "\r\n").toLowerCase(Locale.ROOT),
                COPYBOOK.replaceAll("(?m)^[0-9]{6}\\*", "*>").replaceAll("(?m)^[0-9]{6} +", ""),
                COPYBOOK.replaceAll("(?m)^[0-9]{6} +", "\t"),
                COPYBOOK.lines().map("%-72sORDER001\n"::formatted).collect(Collectors.joining()));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.MethodSource("forms")
    void a_copybook_gives_positions_and_types_in_any_form(String text) {
        Imported imported = Copybook.read("o.cpy", text, null, CopyMembers.NONE);
        assertThat(fields(imported))
                .containsExactly(
                        "id 3 0+3 text",
                        "amount -5,2 5+4 packed",
                        "qty_1 -4, 9+2 binary",
                        "qty_2 -4, 15+2 binary",
                        "day 6, 21+6 zoned",
                        "yy 2, 21+2 zoned",
                        "rate -9,9 27+8 double",
                        "diff -2,1 35+4 zoned",
                        "shown -3,2 39+7 number");
        assertThat(imported.keys().entries())
                .containsEntry("length", YamlValue.of(46))
                .doesNotContainKey("calc");
        assertThat(imported.notes()).singleElement().asString().startsWith("o.cpy line 12: \"PARTS\" shares its bytes");
    }

    @Test
    void what_follows_a_table_whose_count_is_not_in_the_record_is_named_and_left_out() {
        Imported imported = Copybook.read(
                "c",
                "01 R.\n05 N PIC 9.\n05 T PIC X OCCURS 0 TO 2 DEPENDING ON WS-N.\n05 AFTER PIC X.\n01 OTHER PIC X.",
                null,
                CopyMembers.NONE);
        assertThat(fields(imported)).containsExactly("n 1, 0+1 zoned", "t_1 1 1+1 text", "t_2 1 2+1 text");
        assertThat(String.join("\n", imported.notes()))
                .contains("\"AFTER\" is left out", "\"OTHER\" is another record");
        assertThat(fields(Copybook.read("c", "01 R PIC 9.\n01 OTHER PIC X.", "other", CopyMembers.NONE)))
                .containsExactly("other 1 0+1 text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            05 A PIC X. 05 B PIC XX. 05 C REDEFINES B PIC 9(4) COMP SYNC. | does not start on its boundary
            05 N PIC X. 05 T PIC X OCCURS 2 DEPENDING N.  | must be a whole number
            05 N PIC 9. 05 N PIC 9. 05 T PIC X OCCURS 2 DEPENDING N. | several items are named "N"
            05 A PIC V OCCURS 9.                       | has no picture
            05 A PIC X 05 B PIC X.                     | Is a full stop missing
            05 A PIC X VALUE 'a' 05 B PIC X.           | Is a full stop missing
            COPY OTHER.                                | no member "OTHER"
            05 A POINTER.                              | has no picture
            05 A PIC X(9999999).                       | at most 1 MB
            05 A OCCURS 9999. 07 B PIC X OCCURS 9999.  | at most 1 MB
            05 A PIC X OCCURS 2001.                    | at most 2000 fields
            05 A REDEFINES B PIC X.                    | no "B" before
            """)
    void where_a_position_would_be_a_guess_the_copybook_is_refused(String line, String message) {
        assertThatThrownBy(() -> Copybook.read("c", "01 R.\n" + line, null, CopyMembers.NONE))
                .isInstanceOf(WrongCall.class)
                .hasMessageStartingWith("c line 2: ")
                .hasMessageContaining(message);
    }

    @Test
    void read_statements_put_numbers_on_even_bytes_and_follow_unpacking() {
        assertThat(ReadStatements.looksLike("8010 READ\n#R1,R2;S1(1)")).isTrue();
        Imported imported = ReadStatements.read("r", """
                8010 READ #R1,R2,2;S$(1,5),S1(1),S4(
                1),S$(6,7);
                8011 READ
                #R1,R2,20;T9$(1,3)
                8012 LET T9$(4)=""
                8013 CALL 61,T9$,T2$
                8014 LET S3(1)=T2$(1,6)
                8015 LET T9$=S$(6,7)
                8016 CALL 61,T9$,T2$
                8017 LET S1(2)=T2$(3,3)
                8018 MAT READ #R1,R2,30;S2
                8019 RETURN
                """);
        assertThat(fields(imported))
                .containsExactly(
                        "s_1_5 5 2+5 text",
                        "s1_1 -4, 8+2 1%",
                        "s4_1 -14,2 10+8 4%",
                        "s_6_7 2 18+2 text",
                        "s3_1 6, 20+3 digits",
                        "digits_18 4 18+2 digits",
                        "s1_2 1,");
        assertThat(imported.keys().entries())
                .containsEntry("length", YamlValue.of(24))
                .containsEntry("calc", YamlValue.of("s1_2 = NUMBER(digits_18(3,3))\n"));
        assertThat(imported.notes()).hasSize(2).first().asString().startsWith("r line 11: \"MAT READ");
    }
}
