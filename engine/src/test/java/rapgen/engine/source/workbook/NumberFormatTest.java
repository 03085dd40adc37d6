package rapgen.engine.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.definition.format.ValueType;

class NumberFormatTest {
    private static SheetValue cell(String format, String number, boolean from1904) {
        return NumberFormat.parse(format).apply(SheetValue.Numeric.parse(number), from1904);
    }

    private static String text(String format, Object number) {
        return cell(format, number.toString(), false).text(ValueType.TEXT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General                            | 0.30000000000000004    | 0.3
            General                            | 1.2345678901234499E+17 | 123456789012345000
            General                            | 4111111111111111       | 4111111111111111
            '#,##0.00 USD'                     | 46027.5                | 46027.5
            0 DKK                              | 46027                  | 46027
            General" days"                     | 46027                  | 46027
            '#,##0.00 [$€-407];[Red]-0'        | 1200                   | 1200
            '# ##0'                            | 1200                   | 1200
            0.00E+00                           | 1200                   | 1200
            0.0%                               | 0.125                  | 0.125
            00000                              | 42                     | 00042
            00000                              | 4.5                    | 4.5
            00000-0000                         | 1234                   | 00000-1234
            "A-"000                            | 1234                   | A-1234
            00\\.000                           | 1234                   | 01.234
            [<=9999999]###-####;(###) ###-#### | 1234567                | 123-4567
            [<=9999999]###-####;(###) ###-#### | 5551234567             | (555) 123-4567
            dd/mm/yyyy                         | 46027.75               | 2026-01-05
            mmm-yy                             | 46027                  | 2026-01-05
            [$-411]ggge"年"m"月"d"日"          | 46027                  | 2026-01-05
            [=0]"-";d.m.yy                     | 46027                  | 2026-01-05
            d.m.yy hh.mm                       | 46027.75               | 2026-01-05 18:00:00
            d.m.yy hh:mm                       | 46027.9999999          | 2026-01-06 00:00:00
            h:mm AM/PM                         | 46027.75               | 18:00:00
            mm:ss.0                            | 0.00104166666666667    | 00:01:30
            [h]:mm                             | 1.52083333333333       | 36:30:00
            [mm]:ss                            | -0.25                  | -06:00:00
            yyyy-mm-dd                         | 59                     | 1900-02-28
            yyyy-mm-dd                         | 61                     | 1900-03-01
            yyyy-mm-dd                         | 2958465                | 9999-12-31
            yyyy-mm-dd                         | 2958466                | 2958466
            yyyy-mm-dd                         | -1                     | -1
            """)
    void a_text_field_takes_a_number_by_what_its_format_makes_of_it(String format, String number, String expected) {
        assertThat(text(format, number)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58})
    void the_built_in_date_formats_include_the_east_asian_ones(int id) {
        assertThat(NumberFormat.builtIn(id)
                        .apply(new BigDecimal("46027"), false)
                        .text(ValueType.DATE))
                .isEqualTo("2026-01-05");
    }

    @Property(tries = 500, seed = "11")
    void any_second_comes_back_from_its_serial_number_and_from_iso(
            @ForAll @IntRange(min = 61, max = 2_900_000) int day,
            @ForAll @IntRange(max = 86_399) int second,
            @ForAll boolean from1904) {
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime moment = zero.atStartOfDay().plusDays(day).plusSeconds(second);
        String serial = Double.toString(day + second / 86_400.0);
        String expected = moment.format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT));

        assertThat(cell("d/m/yy h:mm", serial, from1904).text(ValueType.TEXT)).isEqualTo(expected);
        assertThat(cell("d/m/yy h:mm", serial, from1904).text(ValueType.DATE)).isEqualTo(expected.substring(0, 10));
        assertThat(cell("h:mm", serial, from1904).text(ValueType.TEXT)).isEqualTo(expected.substring(11));
        assertThat(TimeCell.ofIso(moment.toString(), TimeCell.Shown.DATE_AND_TIME)
                        .text(ValueType.TEXT))
                .isEqualTo(expected);
    }

    @Property(tries = 500, seed = "12")
    void a_duration_keeps_its_hours(@ForAll @LongRange(min = -100_000_000, max = 100_000_000) long seconds) {
        Duration length = Duration.of(seconds, ChronoUnit.SECONDS).abs();
        String sign = seconds < 0 ? "-" : "";
        String expected =
                sign + "%02d:%02d:%02d".formatted(length.toHours(), length.toMinutesPart(), length.toSecondsPart());

        assertThat(text("[h]:mm:ss", seconds / 86_400.0)).isEqualTo(expected);
        assertThat(TimeCell.ofIso(sign + length, TimeCell.Shown.DURATION).text(ValueType.TEXT))
                .isEqualTo(expected);
    }

    @Property(tries = 500, seed = "13")
    void a_code_is_padded_and_parted_as_its_format_says(
            @ForAll @LongRange(max = 999_999_999_999L) long code,
            @ForAll @IntRange(min = 1, max = 6) int left,
            @ForAll @IntRange(min = 1, max = 6) int right) {
        StringBuilder expected = new StringBuilder(("%0" + (left + right) + "d").formatted(code));
        expected.insert(expected.length() - right, '-');
        SheetValue cell = cell("0".repeat(left) + "-" + "0".repeat(right), Long.toString(code), false);

        assertThat(cell.text(ValueType.TEXT)).isEqualTo(expected.toString());
        assertThat(cell.text(ValueType.NUMBER)).isEqualTo(Long.toString(code));
    }

    @Property(tries = 500, seed = "14")
    void no_unit_after_an_amount_makes_it_a_date(
            @ForAll @Chars({'U', 'S', 'D', 'Y', 'M', 'H', 'E', 'k', 'r', ' '}) @StringLength(max = 5) String unit,
            @ForAll @LongRange(min = -9_999_999, max = 9_999_999) long cents) {
        BigDecimal amount = BigDecimal.valueOf(cents, 2);

        assertThat(new BigDecimal(text("#,##0.00 " + unit, amount))).isEqualByComparingTo(amount);
    }
}
