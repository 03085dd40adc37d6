package rapgen.definition.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    @Property(tries = 300, seed = "1")
    void day_numbers_are_those_of_the_calendar(@ForAll @LongRange(min = -719_162, max = 2_932_896) long day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        assertThat(Days.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth()))
                .isEqualTo(day);
        assertThat(Days.digits(day)).isEqualTo(Integer.parseInt(date.format(DateTimeFormatter.BASIC_ISO_DATE)));
        assertThat(Days.of(date.getYear(), date.getMonthValue(), date.lengthOfMonth() + 1))
                .isEqualTo(Days.INVALID);
    }

    @Property(tries = 300, seed = "1")
    void a_date_pattern_reads_what_it_writes(@ForAll @IntRange(max = 36_524) int days) {
        LocalDate date = LocalDate.of(1950, 1, 1).plusDays(days);
        for (String spelling : List.of("DDMMYY", "MM/DD/YYYY", "YYDDD", "YYYY-MM-DD")) {
            byte[] written = DatePattern.parse(spelling).write(date).getBytes(UTF_8);
            assertThat(DatePattern.parse(spelling).read(written, 0, written.length, 1950))
                    .isEqualTo(date.toEpochDay());
        }
    }

    @Property(tries = 300, seed = "1")
    void a_number_format_reads_back_and_is_as_wide_as_its_widest_value(
            @ForAll @IntRange(min = 1, max = 28) int digits,
            @ForAll @IntRange(max = 10) int decimals,
            @ForAll boolean signed,
            @ForAll boolean grouped) {
        Format format = new Format.Numeric(digits, decimals, signed, grouped);
        String widest = String.format(
                Locale.ROOT,
                "%" + (grouped ? "," : "") + "." + decimals + "f",
                new BigDecimal((signed ? "-" : "") + "9".repeat(digits)));
        assertThat(Format.parse(format.toString())).isEqualTo(format);
        assertThat(format.width()).isEqualTo(widest.length());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|1 to 32000", "32001|1 to 32000", "30,9|1 to 38", "6.2|not a format", "text|not a format"})
    void a_format_past_its_limits_is_refused(String spelling, String message) {
        assertThatThrownBy(() -> Format.parse(spelling)).hasMessageContaining(message);
    }
}
