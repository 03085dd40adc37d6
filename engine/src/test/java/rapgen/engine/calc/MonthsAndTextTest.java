package rapgen.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;

class MonthsAndTextTest {
    @TempDir
    Path folder;

    private String value(String expression) {
        return new Desk(folder)
                .csv(
                        "DA",
                        "position 9 ; pad 9 ; quarter 1, ; never date",
                        "",
                        "position,pad,quarter,never\nabcdef,xyz,2,\n")
                .rows(Desk.free("result 40") + "columns: [result]\ncalc:\n  normal: |\n    result = TEXT(" + expression
                        + ") + \".\"")
                .get(0)
                .substring("0|".length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADDMONTHS(DATE("2023-01-31"), 13)                    | 2024-02-29.
            ADDMONTHS(DATE("2024-02-29"), -12)                   | 2023-02-28.
            ADDMONTHS(DATE("2024-02-29"), 99999999999)           | .
            MONTHEND(DATE("2100-02-01"))                         | 2100-02-28.
            MONTHSTART(never)                                    | .
            QUARTER(DATE("2026-03-31")) * 10 + QUARTER(never)    | 10.
            TEXT(DATE("2005-02-03"), "yy-m-d DDD YYYYMMDD")      | 05-2-3 034 20050203.
            TEXT(never, "YYYY")                                  | .
            POSITION("😀ab", "b") * 10 + POSITION("a", "A")      | 30.
            REPLACE("aaa", "aa", "b") + REPLACE("c", "", "x")    | bac.
            PAD("😀", 3, "ø") + PAD("long", -2) + PAD("x", -2)   | 😀øølong x.
            position(quarter, 3) + pad(2) + position(1, 1)       | bcyza.
            POSITION(position, "c") + quarter + LEN(PAD(pad, 5)) | 10.
            """)
    void a_function_gives_what_its_rule_says_and_fields_keep_their_names(String expression, String expected) {
        assertThat(value(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEXT(never, "DD MMM")                                 | is not a spelling of a date
            TEXT(never, pad)                                      | is text in quotes
            PAD("a", 3, "xy")                                     | PAD fills with one character
            PAD("a", 2000000)                                     | grown past 1 MB
            REPLACE(PAD("a", 99999), " ", PAD("b", 99999))        | grown past 1 MB
            """)
    void what_a_function_cannot_do_is_refused(String expression, String message) {
        assertThatThrownBy(() -> value(expression)).hasMessageContaining(message);
    }
}
