package rapgen.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Expression;
import rapgen.definition.format.ValueType;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.engine.Desk;
import rapgen.engine.warning.Warnings;
import rapgen.problem.Problems;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** The calculation language. The examples of each function are in docs/calculations.md, and a test runs those. */
class CalculationsTest {
    @TempDir
    Path folder;

    private String value(String format, String statements) {
        Desk desk = new Desk(folder)
                .csv(
                        "DA",
                        "n 5,2; none 3,; word 9; day date; never date",
                        "",
                        "n,none,word,day,never\n12.50,,Ærø ost,2024-02-28,\n");
        return desk.rows(Desk.free("x " + format) + "calc:\n  normal: |\n" + statements.indent(4) + "columns: [x]")
                .get(0)
                .substring(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5,2  | x = 1 + 2 * 3 - -4 / 8                  | 7.50
            5,2  | LET X = #1 * (1 - 0.15)                 | 10.63
            5,2  | x = -n * 0.85                           | -10.63
            5,2  | x = -0.004                              | 0.00
            5,2  | x = 0.01 / 3 * 1.5                      | 0.01
            1,30 | x = 2 / 3                               | 0.666666666666666666666666666667
            38,  | x = 9223372036854775807 + 1             | 9223372036854775808
            38,  | x = -9223372036854775807 - 1            | -9223372036854775808
            2,   | x = none + 1                            | 1
            1,   | x = 1234                                | 1234
            2    | x = word(2,3) + word(6) + word(9,12)    | røst
            date | x = day + 2                             | 2024-03-01
            date | x = never + 2                           | ``
            3,   | x = day - never                         | 0
            1,   | IF never < DATE("0001-01-01") THEN x = 1 | 1
            1,   | IF NOT n > 20 AND n > 1 OR n = 0 THEN x = 1 ELSE x = 2 | 1
            1,   | if empty(none) and none = 0 then x = 1  | 1
            20   | x = "say ""hi""."                       | say "hi".
            40   | x = #SN + TEXT(#SY) + TEXT(#NO) + #TI + #FI + TEXT(#RN) | Tests1100121:30:150/DA.csv0
            date | x = #PD + (#DD - #PD)                   | 2026-03-02
            """)
    void a_statement_gives_its_value(String format, String statement, String expected) {
        assertThat(value(format, statement)).isEqualTo(expected);
    }

    @Test
    void branches_nest_and_remarks_are_passed_over() {
        assertThat(value("2,", """
                REM it's "free" text
                IF n < 10 THEN
                  x = 1
                ELSE IF n < 20 AND
                        word <> "" THEN
                  IF day = never THEN
                    x = 2
                  ELSE
                    x = 3
                  END IF
                END IF
                x = x * 10""")).isEqualTo("30");
    }

    @Test
    void warnings_are_counted_and_say_where() {
        Desk desk = new Desk(folder).csv("DA", "n 2,1", "", "n\n0\n2.25\n0.0\n");

        assertThat(desk.rows(Desk.free("x 2,1") + "calc: {normal: x = 1 + 4.6 / n}\ncolumns: [x]"))
                .containsExactly("0|1.0", "0|3.0", "0|1.0");
        assertThat(desk.warnings())
                .containsExactlyInAnyOrder(
                        "division by zero gave 0 in the calculation of x (2 times).",
                        "0/DA.csv: a value of n had more decimals than its format and was rounded (1 time).");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5, | x = x * x + 2 | a number has grown past 100 digits",
                "5 | x = x + x + \"a\" | a text has grown past 1 MB"
            })
    void a_value_that_feeds_on_itself_is_stopped(String format, String statement, String message) {
        Desk desk = new Desk(folder).csv("DA", "n 1,", "", "n\n" + "1\n".repeat(60));

        assertThatThrownBy(
                        () -> desk.rows(Desk.free("x " + format) + "calc:\n  normal: " + statement + "\ncolumns: [n]"))
                .hasMessage(message + " in the calculation of x.");
    }

    @Test
    void start_data_is_known_by_name_and_by_position() {
        Desk desk = new Desk(folder)
                .csv("DA", "n 1,", "", "n\n1\n")
                .start("data", Map.of("least", "2,5", "DA2", "07", "#D5", "9"));
        String asked = "start-data:\n  - {name: least, format: '3,2'}\n  - {name: code, format: '2', default: xx}\n";

        assertThat(desk.rows(asked + "columns: [least, '#D1', '#DA1', code, '#D2', '#D5']"))
                .containsExactly("0|2.50|2.50|2.50|07|7.00|9.00");
        assertThatThrownBy(() -> desk.start("data", Map.of()).rows(asked + "columns: [n]"))
                .hasMessageContaining("--data least=VALUE");
        assertThatThrownBy(() -> desk.start("data", Map.of("least", "5,000")).rows(asked + "columns: [n]"))
                .hasMessageContaining("without thousands marks");
    }

    /** A formula, and its exact value as numerator and denominator. */
    record Formula(String text, BigInteger over, BigInteger under) {
        Formula with(char operator, Formula other) {
            String both = "(" + text + " " + operator + " " + other.text + ")";
            BigInteger mine = over.multiply(other.under);
            BigInteger theirs = other.over.multiply(under);
            BigInteger common = under.multiply(other.under);
            return switch (operator) {
                case '+' -> new Formula(both, mine.add(theirs), common);
                case '-' -> new Formula(both, mine.subtract(theirs), common);
                case '*' -> new Formula(both, over.multiply(other.over), common);
                default ->
                    theirs.signum() == 0
                            ? new Formula(both, BigInteger.ZERO, BigInteger.ONE)
                            : new Formula(both, mine, theirs);
            };
        }
    }

    @Provide
    Arbitrary<Formula> formulas() {
        Arbitrary<Long> digits = Arbitraries.oneOf(
                Arbitraries.longs(),
                Arbitraries.longs().between(-2000, 2000),
                Arbitraries.of(3_037_000_500L, Long.MAX_VALUE - 1, Long.MIN_VALUE + 2));
        Arbitrary<Formula> number = Combinators.combine(
                        digits, Arbitraries.integers().between(0, 7))
                .as((value, scale) -> new Formula(
                        BigDecimal.valueOf(value, scale).toPlainString(),
                        BigInteger.valueOf(value),
                        BigInteger.TEN.pow(scale)));
        return Arbitraries.recursive(
                () -> number,
                inner -> Combinators.combine(
                                inner, Arbitraries.of('+', '-', '*', '/'), Arbitraries.oneOf(inner, number))
                        .as(Formula::with),
                0,
                2);
    }

    @Property(tries = 3000, seed = "11")
    void the_fast_path_and_its_overflow_give_the_exact_value_rounded_once(
            @ForAll("formulas") Formula formula, @ForAll @IntRange(max = 20) int decimals) {
        Expression expression =
                ExpressionParser.parse(SourceText.of(formula.text()), name -> null, ValueType.NUMBER, new Problems());
        NumberCode code = new CalcCompiler(new Slots(List.of()), new Values(0), new Warnings()).number(expression);
        BigDecimal expected =
                new BigDecimal(formula.over()).divide(new BigDecimal(formula.under()), decimals, RoundingMode.HALF_UP);

        assertThat(code.exact(decimals)).isEqualTo(expected);
        assertThat(code.fast(decimals)).isIn(Scaled.WIDE, Scaled.of(expected));
    }
}
