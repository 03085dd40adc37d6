package rapgen.engine.sortwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import rapgen.bytes.Bytes;
import rapgen.definition.format.Format;
import rapgen.disk.Disk;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.threads.OrderedWorkers;
import rapgen.value.RowCodec;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** The external sort and its keys, against a plain stable sort. */
class SortWorkTest {
    private static final RowCodec ROW = new RowCodec(new int[] {0}, List.of(Format.whole(9)));

    @Property(tries = 2000, seed = "1")
    void the_keys_of_numbers_compare_as_the_numbers_do(
            @ForAll("wholes") BigInteger one, @ForAll("wholes") BigInteger other) {
        assertThat(Integer.signum(Arrays.compareUnsigned(key(one), key(other)))).isEqualTo(one.compareTo(other));
    }

    @Provide
    Arbitrary<BigInteger> wholes() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 130),
                        Arbitraries.integers().between(-2, 2),
                        Arbitraries.of(-1, 1))
                .as((bits, offset, sign) -> BigInteger.ONE
                        .shiftLeft(bits)
                        .multiply(BigInteger.valueOf(sign))
                        .add(BigInteger.valueOf(offset)));
    }

    /** A value that fits a long must get the same bytes either way. */
    private static byte[] key(BigInteger value) {
        Bytes wide = new Bytes();
        KeyBytes.number(value, wide);
        if (Scaled.of(new BigDecimal(value)) != Scaled.WIDE) {
            Bytes narrow = new Bytes();
            KeyBytes.number(value.longValue(), narrow);
            assertThat(narrow.toArray(0)).isEqualTo(wide.toArray(0));
        }
        return wide.toArray(0);
    }

    @Property(tries = 60, seed = "2")
    void any_budget_gives_the_stable_order(
            @ForAll long seed,
            @ForAll @IntRange(max = 6000) int count,
            @ForAll @IntRange(min = 12, max = 22) int memoryBits,
            @ForAll @IntRange(max = 40) int shared)
            throws IOException {
        Random random = new Random(seed);
        List<String> keys = Stream.generate(() -> "p".repeat(random.nextInt(200) == 0 ? 70_000 : shared)
                        + random.ints(random.nextInt(12), 0, 3)
                                .mapToObj(Character::toString)
                                .collect(joining()))
                .limit(count)
                .toList();
        Path folder = Files.createTempDirectory("sort");
        Values values = new Values(1);
        RunWriter out = new RunWriter(folder.resolve("in"), 1L << memoryBits, 3, new Cancellation());
        Iterator<Integer> next = IntStream.range(0, count).iterator();
        List<Integer> order = new ArrayList<>();
        try {
            new OrderedWorkers<>(3, () -> new Feeder(keys, next, random, out, new Bytes()), new Cancellation())
                    .together(Integer.MAX_VALUE);
            SortWork sort = new SortWork(out.finish(), 1L << memoryBits, new Cancellation());
            sort.toItsEnd(new Cancellation());
            sort.deleteMerged();

            assertThat(Disk.list(folder)).hasSameElementsAs(sort.runs()).hasSizeLessThanOrEqualTo(16);
            try (Merger merger = new Merger(sort.runs())) {
                while (merger.next()) {
                    ROW.read(merger.entry().bytes(), merger.entry().keyTo(), values);
                    order.add((int) values.get(0));
                }
            }
        } finally {
            Disk.deleteFolder(folder);
        }

        assertThat(order)
                .isEqualTo(IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparing(keys::get))
                        .toList());
    }

    /** Hands in any number of entries at a time, each with its place in the input. */
    private record Feeder(List<String> keys, Iterator<Integer> next, Random random, RunWriter out, Bytes entries)
            implements OrderedWorkers.Worker {
        @Override
        public boolean take() {
            Values values = new Values(1);
            for (int left = random.nextInt(1, 500); left > 0 && next.hasNext(); left--) {
                values.set(0, next.next());
                byte[] key = keys.get((int) values.get(0)).getBytes(UTF_8);
                int start = Entries.begin(bytes -> KeyBytes.text(key, 0, key.length, bytes), entries);
                ROW.write(values, entries);
                Entries.end(start, entries);
            }
            return entries.size() > 0;
        }

        @Override
        public void work() {}

        @Override
        public void handIn() throws IOException {
            out.drain(entries);
        }

        @Override
        public void catchUp() throws IOException {
            out.catchUp();
        }
    }
}
