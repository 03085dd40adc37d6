package rapgen.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rapgen.bytes.Bytes;
import rapgen.bytes.Digits;
import rapgen.config.system.Language;
import rapgen.definition.format.Days;
import rapgen.definition.format.Format;
import rapgen.text.Glyphs;

/** What works on eight bytes at once, or without a branch, against the plain way. */
class WordsAtOnceTest {
    @Property(tries = 3000, seed = "7")
    void a_number_of_any_length_is_printed_as_the_jdk_formats_it(@ForAll long seed) {
        Random random = new Random(seed);
        long power = Scaled.powerOfTen(random.nextInt(11));
        long unscaled = (random.nextBoolean() ? random.nextLong(power) : power - random.nextInt(2))
                * (random.nextBoolean() ? 1 : -1);
        int decimals = random.nextInt(10);
        int width = random.nextInt(1, 40);
        boolean grouped = random.nextBoolean();
        Values values = new Values(1);
        values.set(0, unscaled);
        Bytes out = new Bytes(0);
        out.add("before");
        new ValuePrinter(Language.GERMAN)
                .number(values, 0, decimals, new Format.Numeric(12, decimals, true, grouped), width, out);
        assertThat(out.toString())
                .isEqualTo(String.format(
                        Locale.GERMANY,
                        "before%" + (grouped ? "," : "") + width + "." + decimals + "f",
                        BigDecimal.valueOf(unscaled, decimals)));
    }

    @Example
    void digits_are_right_at_both_ends_of_every_ten_thousand() {
        assertThat(IntStream.range(0, 10_000)
                        .flatMap(high -> IntStream.of(high * 10_000, high * 10_001, high * 10_000 + 9_999))
                        .filter(number ->
                                Digits.of(number) != oneByOne(number) || Digits.value(oneByOne(number)) != number))
                .isEmpty();
    }

    private static long oneByOne(int number) {
        long digits = 0;
        int rest = number;
        for (int i = 0; i < Long.BYTES; i++, rest /= 10) {
            digits = digits << Byte.SIZE | rest % 10;
        }
        return digits;
    }

    @Example
    void every_day_is_the_one_that_the_jdk_names() {
        assertThat(LongStream.rangeClosed(Days.FIRST, Days.LAST).filter(day -> {
                    LocalDate date = LocalDate.ofEpochDay(day);
                    int year = date.getYear();
                    return Days.digits(day) != year * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth()
                            || Days.of(year, date.getMonthValue(), date.getDayOfMonth()) != day
                            || Days.of(year, date.getMonthValue(), date.lengthOfMonth() + 1) != Days.INVALID;
                }))
                .isEmpty();
    }

    @Property(tries = 3000, seed = "7")
    void scaled_arithmetic_is_exact_or_gives_way_to_big_decimal(@ForAll long seed) {
        Random random = new Random(seed);
        long a = nearAPowerOfTwo(random);
        long b = nearAPowerOfTwo(random);
        BigDecimal x = BigDecimal.valueOf(a);
        BigDecimal y = BigDecimal.valueOf(b);
        assertThat(Scaled.add(a, b)).isEqualTo(Scaled.of(x.add(y)));
        assertThat(Scaled.subtract(a, b)).isEqualTo(Scaled.of(x.subtract(y)));
        assertThat(Scaled.multiply(a, b)).isEqualTo(Scaled.of(x.multiply(y)));
        if (b != 0) {
            assertThat(Scaled.divide(a, b)).isEqualTo(Scaled.of(x.divide(y, RoundingMode.HALF_UP)));
        }
    }

    private static long nearAPowerOfTwo(Random random) {
        int bits = new int[] {1, 2, 3, 31, 32, 61, 62, random.nextInt(63)}[random.nextInt(8)];
        return ((1L << bits) + random.nextInt(-2, 3)) * (random.nextInt(4) == 0 ? -1 : 1);
    }

    @Property(tries = 2000, seed = "7")
    void plain_ascii_is_told_from_all_else(@ForAll long seed, @ForAll @IntRange(max = 30) int length) {
        Random random = new Random(seed);
        byte[] bytes = new byte[length + random.nextInt(12)];
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte)
                    (random.nextInt(20) == 0
                            ? new int[] {0, 0x1F, 0x7F, 0x80, 0xA0, 0xFF}[random.nextInt(6)]
                            : random.nextInt(' ', 0x7F));
        }
        int from = random.nextInt(length + 1);
        assertThat(Glyphs.isPlainAscii(bytes, from, length))
                .isEqualTo(IntStream.range(from, length).allMatch(at -> bytes[at] >= ' ' && bytes[at] <= '~'));
    }
}
