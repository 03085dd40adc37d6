package rapgen.spool.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** A scale of round, equal steps that takes in zero, so that lengths can be compared. */
record Axis(BigDecimal step, int first, int last) {
    /** It has at most one step more than asked for. */
    static Axis over(double least, double most, int steps) {
        double low = Math.min(0, least);
        double high = low == 0 && most <= 0 ? 1 : Math.max(0, most);
        double rough = (high - low) / steps;
        int power = (int) Math.floor(Math.log10(rough));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(power))
                .filter(round -> round.doubleValue() >= rough * (1 - 1e-9))
                .findFirst()
                .orElseThrow()
                .stripTrailingZeros();
        return new Axis(step, (int) Math.floor(low / step.doubleValue() + 1e-9), (int)
                Math.ceil(high / step.doubleValue() - 1e-9));
    }

    List<BigDecimal> ticks() {
        return IntStream.rangeClosed(first, last)
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
                .toList();
    }

    /** Where a value lies, from 0 at the first tick to 1 at the last. */
    double share(double value) {
        return (value / step.doubleValue() - first) / (last - first);
    }

    String label(BigDecimal tick, ChartData data) {
        return data.spelt(tick, Math.max(0, step.scale()));
    }
}
