package rapgen.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rapgen.bytes.ReadAhead;

class ReadAheadTest {
    private final AtomicInteger made = new AtomicInteger();

    @Property(tries = 40, seed = "3")
    void pieces_come_in_order_and_then_the_end_or_the_failure(
            @ForAll @IntRange(max = 3000) int count, @ForAll boolean fails, @ForAll boolean threaded)
            throws IOException {
        made.set(0);
        ReadAhead.Source source = out -> {
            if (made.get() < count) {
                out.add(piece(made.getAndIncrement()));
                return true;
            }
            out.add("half a piece");
            if (fails) {
                throw new IOException("the disk is gone");
            }
            return false;
        };
        try (ReadAhead ahead = new ReadAhead(source, threaded)) {
            Supplier<String> before = () -> "";
            for (int i = 0; i < count; i++) {
                assertThat(ahead.next()).isTrue();
                assertThat(before.get()).isEqualTo(i == 0 ? "" : piece(i - 1));
                byte[] bytes = ahead.bytes();
                int from = ahead.from();
                int length = ahead.to() - from;
                before = () -> new String(bytes, from, length, StandardCharsets.UTF_8);
                assertThat(before.get()).isEqualTo(piece(i));
            }
            if (fails) {
                assertThatThrownBy(ahead::next).hasMessage("the disk is gone");
            } else {
                assertThat(ahead.next()).isFalse();
                assertThat(ahead.next()).isFalse();
            }
        }
    }

    @Example
    void an_endless_source_is_read_only_a_few_blocks_ahead_and_stops_on_closing() throws IOException {
        ReadAhead.Source endless = out -> {
            made.incrementAndGet();
            out.addSpaces(100_000);
            return true;
        };
        try (ReadAhead ahead = new ReadAhead(endless, true)) {
            for (int i = 0; i < 50; i++) {
                ahead.next();
            }
        }
        assertThat(made.get()).isBetween(50, 60);
    }

    private static String piece(int number) {
        return (number + ",").repeat(number % 250 == 249 ? 20_000 : number % 97);
    }
}
