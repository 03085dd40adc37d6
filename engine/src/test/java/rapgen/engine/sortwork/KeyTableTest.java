package rapgen.engine.sortwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rapgen.bytes.Bytes;

class KeyTableTest {
    @Property(tries = 40, seed = "21")
    void keys_are_numbered_as_a_map_numbers_them(@ForAll long seed, @ForAll @IntRange(max = 20) int shared) {
        Random random = new Random(seed);
        KeyTable table = new KeyTable();
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < 3000; i++) {
            if (random.nextInt(1500) == 0) {
                table.clear();
                numbers.clear();
            }
            String text = "p".repeat(shared)
                    + Integer.toString(random.nextInt(1 << random.nextInt(12)), 3)
                            .replace('0', '\0')
                            .replace('1', '\1');
            byte[] bytes = text.getBytes(UTF_8);
            Bytes key = new Bytes();
            KeyBytes.text(Arrays.copyOf(bytes, bytes.length + random.nextInt(12)), 0, bytes.length, key);

            assertThat(table.numberOf(key)).isEqualTo(numbers.computeIfAbsent(text, unused -> numbers.size()));
        }
    }
}
