package rapgen.engine.source.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.format.Format;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.value.Values;

/** Numbers and dates that are read as one word, against the JDK's parsers. */
class DecodersTest {
    private final Values values = new Values(1);

    @Property(tries = 4000, seed = "6")
    void a_number_is_what_big_decimal_reads_or_is_refused(@ForAll long seed) {
        Random random = new Random(seed);
        int decimals = random.nextInt(13);
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(1, 10), 0, 10).forEach(text::append);
        if (random.nextBoolean()) {
            text.insert(random.nextInt(text.length() + 1), '.');
        }
        boolean spoilt = text.length() > 1 && random.nextInt(5) == 0;
        if (spoilt) {
            text.insert(random.nextInt(1, text.length()), "/:xÿ".charAt(random.nextInt(4)));
        }
        Typed cell = new Typed();
        Runnable decoder = new NumberDecoder(cell, target("20," + decimals), () -> '.', true);
        // The first mark tells the decoder which one the column has.
        cell.decode("0.0", decoder);
        if (spoilt) {
            assertThatThrownBy(() -> cell.decode(text.toString(), decoder)).isInstanceOf(BadRecord.class);
        } else {
            cell.decode(text.toString(), decoder);
            assertThat(values.decimal(0, decimals))
                    .isEqualTo(new BigDecimal(text.toString()).setScale(decimals, RoundingMode.HALF_UP));
        }
    }

    @Property(tries = 2000, seed = "6")
    void an_iso_date_is_what_local_date_reads_or_is_refused(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                "%04d-%02d-%02d".formatted(random.nextInt(1000, 10_000), random.nextInt(1, 13), random.nextInt(1, 33)));
        if (random.nextInt(5) == 0) {
            text.setCharAt(new int[] {1, 2, 3, 5, 6, 8}[random.nextInt(6)], ';');
        }
        Typed cell = new Typed();
        Runnable decoder = new DateDecoder(cell, target("date"), 1950, () -> DateSpelling.ANY_ORDER);
        try {
            long expected = LocalDate.parse(text).toEpochDay();
            cell.decode(text.toString(), decoder);
            assertThat(values.get(0)).isEqualTo(expected);
        } catch (DateTimeParseException noDate) {
            assertThatThrownBy(() -> cell.decode(text.toString(), decoder)).isInstanceOf(BadRecord.class);
        }
    }

    private FieldSlot target(String format) {
        return new FieldSlot(
                new Field(new Variable("DA", "value", Format.parse(format), "Value"), "", new Field.Numbered(1), null),
                values,
                0,
                () -> {});
    }

    private static final class Typed extends Cell {
        private final Bytes line = new Bytes();

        void decode(String text, Runnable decoder) {
            line.clear().add("7" + text + "77");
            decoder.run();
        }

        @Override
        public void locate() {
            set(line.array(), 1, line.size() - 2);
        }
    }
}
