package rapgen.engine.source.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.definition.file.FloatForm;

class FloatsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            HEX, C276A000, -118.625
            HEX, 41100000, 1
            HEX, 4019999A, 0.1
            HEX, 40199999, 0.09999996
            HEX, 46FFFFFF, 16777215
            HEX, 00000000, 0
            HEX, 401999999999999A, 0.1
            HEX, 4E38D7EA4C680001, 16000000000000001
            IEEE, C2ED4000, -118.625
            IEEE, 3DCCCCCD, 0.1
            IEEE, 3FD3333333333334, 0.30000000000000004
            IEEE, 44B52D02C7E14AF6, 1E+23
            IEEE_LITTLE_ENDIAN, 0040EDC2, -118.625
            """)
    void bytes_and_the_shortest_decimal_that_they_are_nearest_to_give_each_other(
            FloatForm form, String hex, BigDecimal value) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        Floats floats = new Floats(form, bytes.length);

        assertThat(floats.read(bytes, 0).orElseThrow()).isEqualByComparingTo(value);
        assertThat(floats.write(value).orElseThrow()).isEqualTo(bytes);
    }

    @Test
    void a_number_with_more_digits_than_the_type_keeps_is_not_written() {
        assertThat(new Floats(FloatForm.HEX, 4).write(new BigDecimal("16777217")))
                .isEmpty();
        assertThat(new Floats(FloatForm.IEEE, 4).write(new BigDecimal("1E+39"))).isEmpty();
        assertThat(new Floats(FloatForm.HEX, 8).write(new BigDecimal("1E+80"))).isEmpty();
    }

    @Property(tries = 1000, seed = "7")
    void any_ieee_bits_read_as_a_decimal_that_java_turns_into_the_same_float(@ForAll long seed) {
        byte[] bytes =
                ByteBuffer.allocate(8).putLong(new Random(seed).nextLong()).array();
        double wide = ByteBuffer.wrap(bytes).getDouble();
        float single = ByteBuffer.wrap(bytes).getFloat();

        assertThat(new Floats(FloatForm.IEEE, 8)
                        .read(bytes, 0)
                        .map(read -> Double.parseDouble(read.toString()))
                        .orElse(null))
                .isEqualTo(Double.isFinite(wide) ? wide : null);
        assertThat(new Floats(FloatForm.IEEE, 4)
                        .read(bytes, 0)
                        .map(read -> Float.parseFloat(read.toString()))
                        .orElse(null))
                .isEqualTo(Float.isFinite(single) ? single : null);
    }

    @Property(tries = 1000, seed = "8")
    void any_hexadecimal_float_reads_within_half_a_unit_of_fraction_times_its_power_of_16(@ForAll long seed) {
        int bits = new Random(seed).nextInt();
        double unit = Math.pow(16, (bits >>> 24 & 0x7F) - 64 - 6);
        double exact = (bits < 0 ? -unit : unit) * (bits & 0xFFFFFF);

        BigDecimal read = new Floats(FloatForm.HEX, 4)
                .read(ByteBuffer.allocate(4).putInt(bits).array(), 0)
                .orElseThrow();

        assertThat(read.subtract(new BigDecimal(exact)).abs()).isLessThanOrEqualTo(new BigDecimal(unit / 2));
    }

    @Property(tries = 1000, seed = "9")
    void a_decimal_of_6_digits_comes_back_from_four_bytes_and_one_of_15_from_eight(
            @ForAll FloatForm form, @ForAll boolean single, @ForAll long seed) {
        Random random = new Random(seed);
        BigDecimal value = BigDecimal.valueOf(
                random.nextLong() % (single ? 1_000_000 : 1_000_000_000_000_000L), random.nextInt(40) - 20);
        Floats floats = new Floats(form, single ? 4 : 8);

        assertThat(floats.write(value).flatMap(bytes -> floats.read(bytes, 0)).orElseThrow())
                .isEqualByComparingTo(value);
    }
}
