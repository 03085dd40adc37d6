package rapgen.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.IntRange;
import rapgen.config.system.Language;
import rapgen.definition.format.Format;

class ValuePrinterTest {
    @Property(tries = 500, seed = "5")
    void a_number_is_printed_as_the_jdk_formats_it(
            @ForAll @BigRange(min = "-9999999999999999999999", max = "9999999999999999999999") BigInteger unscaled,
            @ForAll @IntRange(max = 12) int decimals,
            @ForAll @IntRange(max = 12) int shown,
            @ForAll boolean grouped,
            @ForAll boolean german) {
        BigDecimal number = new BigDecimal(unscaled, decimals);
        Values values = new Values(1);
        values.setDecimal(0, number);

        assertThat(new ValuePrinter(german ? Language.GERMAN : Language.ENGLISH)
                        .text(values, 0, decimals, new Format.Numeric(22, shown, true, grouped)))
                .isEqualTo(String.format(
                        german ? Locale.GERMANY : Locale.US,
                        "%" + (grouped ? "," : "") + "." + shown + "f",
                        number.setScale(shown, RoundingMode.HALF_UP)));
    }

    @Property(tries = 300, seed = "5")
    void a_date_is_parsed_back_to_its_day(
            @ForAll @IntRange(min = -719_162, max = 2_932_896) int day, @ForAll boolean danish) {
        Values values = new Values(1);
        values.set(0, day);
        String text = new ValuePrinter(danish ? Language.DANISH : Language.ENGLISH).text(values, 0, 0, Format.date());

        assertThat(LocalDate.parse(text, DateTimeFormatter.ofPattern(danish ? "dd.MM.uuuu" : "uuuu-MM-dd"))
                        .toEpochDay())
                .isEqualTo(day);
    }
}
