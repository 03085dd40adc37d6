package rapgen.engine.source.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rapgen.value.Scaled;

class PackedDecoderTest {
    @Property(tries = 3000, seed = "8")
    void one_word_gives_the_number_that_its_nibbles_spell_or_none(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int length) {
        Random random = new Random(seed);
        String digits = IntStream.range(0, 2 * length - 1)
                .mapToObj(unused -> Integer.toHexString(random.nextInt(random.nextInt(12) == 0 ? 16 : 10)))
                .collect(Collectors.joining());
        int sign = random.nextInt(8, 16);
        byte[] bytes = HexFormat.of().parseHex("ff" + digits + Integer.toHexString(sign) + "ff".repeat(8));
        long expected = digits.matches("\\d+") && sign >= 0xA
                ? Long.parseLong((sign == 0xB || sign == 0xD ? "-" : "") + digits)
                : Scaled.WIDE;
        assertThat(PackedDecoder.read(bytes, 1, length)).isEqualTo(expected);
    }
}
