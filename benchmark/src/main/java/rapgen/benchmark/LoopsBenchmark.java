package rapgen.benchmark;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import rapgen.bytes.Bytes;
import rapgen.definition.format.Format;
import rapgen.engine.source.text.Delimiters;
import rapgen.value.RowCodec;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The inner loops under JMH, in nanoseconds for each value or line. The arguments are JMH's own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LoopsBenchmark.COUNT)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class LoopsBenchmark {
    static final int COUNT = 2048;

    private static final Format AMOUNT = Format.parse("9,2");

    private final Values amounts = new Values(COUNT);
    private final long[] days = new long[COUNT];
    private final Bytes lines = new Bytes();
    private final Delimiters marks = Delimiters.ofCells((byte) '|', (byte) '\n');
    private final RowCodec codec =
            new RowCodec(IntStream.range(0, COUNT).toArray(), Collections.nCopies(COUNT, AMOUNT));
    private final ValuePrinter printer = ValuePrinter.plain();
    private final Bytes out = new Bytes();

    public LoopsBenchmark() {
        Random random = new Random(1);
        for (int i = 0; i < COUNT; i++) {
            amounts.set(i, random.nextInt(1 << random.nextInt(1, 26)));
            days[i] = random.nextInt(20_000);
            lines.add(random.ints(16, 1, 14).mapToObj("x"::repeat).collect(Collectors.joining("|", "", "\n")));
        }
    }

    public static void main(String[] args) throws IOException {
        Main.main(args);
    }

    @Benchmark
    public int findMarksOfALine() {
        marks.find(lines);
        return marks.lineEnds();
    }

    @Benchmark
    public int findMarksOfALineByteByByte() {
        byte[] bytes = lines.array();
        out.clear();
        for (int at = 0; at < lines.size(); at++) {
            if (bytes[at] == '|' || bytes[at] == '\n' || bytes[at] == '"') {
                out.addInt(at);
            }
        }
        return out.size();
    }

    @Benchmark
    public int printAnAmount() {
        out.clear();
        for (int i = 0; i < COUNT; i++) {
            printer.exact(amounts, i, AMOUNT, out);
        }
        return out.size();
    }

    @Benchmark
    public int printAnAmountByBigDecimal() {
        out.clear();
        for (int i = 0; i < COUNT; i++) {
            out.add(amounts.decimal(i, 2).toPlainString());
        }
        return out.size();
    }

    @Benchmark
    public int printADate() {
        out.clear();
        for (long day : days) {
            printer.date(day, out);
        }
        return out.size();
    }

    @Benchmark
    public int printADateByLocalDate() {
        out.clear();
        for (long day : days) {
            out.add(LocalDate.ofEpochDay(day).toString());
        }
        return out.size();
    }

    @Benchmark
    public int writeAndReadAnAmount() {
        codec.write(amounts, out.clear());
        return codec.read(out.array(), 0, amounts);
    }
}
