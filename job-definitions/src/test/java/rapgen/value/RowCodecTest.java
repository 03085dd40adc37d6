package rapgen.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.StringLength;
import rapgen.bytes.Bytes;
import rapgen.definition.format.Format;

class RowCodecTest {
    private static final RowCodec CODEC = new RowCodec(
            new int[] {0, 1, 2, 3},
            Stream.of("36,2", "999", "date", "19,").map(Format::parse).toList());

    @Property(tries = 300, seed = "5")
    void a_row_is_read_as_it_was_written(
            @ForAll
                    @BigRange(
                            min = "-99999999999999999999999999999999999999",
                            max = "99999999999999999999999999999999999999")
                    BigInteger cents,
            @ForAll @StringLength(max = 400) String text,
            @ForAll boolean noDate,
            @ForAll long whole) {
        Values written = new Values(4);
        written.setDecimal(0, new BigDecimal(cents, 2));
        written.setText(1, text);
        written.set(2, noDate ? Scaled.EMPTY : (int) whole % 700_000);
        written.setDecimal(3, BigDecimal.valueOf(whole));
        Bytes bytes = new Bytes();
        bytes.add("before");
        CODEC.write(written, bytes);

        Values read = new Values(4);
        assertThat(CODEC.read(bytes.array(), "before".length(), read)).isEqualTo(bytes.size());
        assertThat(read.decimal(0, 2)).isEqualTo(new BigDecimal(cents, 2));
        assertThat(read.text(1)).isEqualTo(text);
        assertThat(read.get(2)).isEqualTo(written.get(2));
        assertThat(read.decimal(3, 0)).isEqualTo(BigDecimal.valueOf(whole));
    }
}
