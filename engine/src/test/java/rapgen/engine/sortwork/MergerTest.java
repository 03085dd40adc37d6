package rapgen.engine.sortwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rapgen.bytes.Bytes;
import rapgen.definition.format.Format;
import rapgen.disk.Disk;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** The tournament and its codes, against a plain stable sort. */
class MergerTest {
    @Property(tries = 150, seed = "3")
    void any_number_of_runs_merges_into_the_stable_order(@ForAll long seed, @ForAll @IntRange(max = 20) int runs)
            throws IOException {
        Random random = new Random(seed);
        // Keys part at the end of a unit, or of what a code can count, or just beside those.
        int shared = new int[] {0, 5, 12, 873, 880, 1000}[random.nextInt(6)];
        boolean descending = random.nextBoolean();
        Comparator<String> byKey = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
        RowCodec row = new RowCodec(new int[] {0}, List.of(Format.whole(9)));
        Values values = new Values(1);
        Path folder = Files.createTempDirectory("merge");
        List<String> keys = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            try (EntryWriter out = new EntryWriter(folder.resolve("run-" + (100 + run)))) {
                for (String key : Stream.generate(() -> key(shared, random))
                        .limit(random.nextInt(40))
                        .sorted(byKey)
                        .toList()) {
                    values.set(0, keys.size());
                    keys.add(key);
                    out.add(bytes -> write(key, descending, bytes), row, values);
                }
            }
        }
        List<Integer> order = new ArrayList<>();
        try (Merger merger = new Merger(Disk.list(folder))) {
            for (Bytes next = new Bytes(); merger.addNextRow(next.clear()); ) {
                row.read(next.array(), 0, values);
                order.add((int) values.get(0));
            }
        } finally {
            Disk.deleteFolder(folder);
        }
        assertThat(order)
                .isEqualTo(IntStream.range(0, keys.size())
                        .boxed()
                        .sorted(Comparator.comparing(keys::get, byKey))
                        .toList());
    }

    private static String key(int shared, Random random) {
        return "p".repeat(random.nextInt(10) == 0 ? random.nextInt(shared + 1) : shared)
                + random.ints(random.nextInt(5), 0, 3)
                        .mapToObj(List.of("\0", "a", "é")::get)
                        .collect(Collectors.joining());
    }

    private static void write(String key, boolean descending, Bytes out) {
        int start = out.size();
        byte[] text = key.getBytes(StandardCharsets.UTF_8);
        KeyBytes.text(text, 0, text.length, out);
        if (descending) {
            KeyBytes.invert(out, start);
        }
    }
}
