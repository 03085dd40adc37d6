package rapgen.engine.source.totals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;

/** The sums of a table's records so far, and how well a row's numbers agree with them. An empty number is null. */
final class RunningSums {
    /** Numbers are read with so many decimals, since a total is made before any rounding. */
    static final int DECIMALS = 9;

    private static final int MOST_OUTER_TOTALS = 16;
    private static final BigDecimal BINARY_ERROR = new BigDecimal("1e-13");

    private final List<Field> fields;
    private final BigDecimal[] sums;
    private final Mark start;
    /** Where totals of subtotals stood, the latest first. The next of their level counts from there. */
    private final Deque<Mark> outer = new ArrayDeque<>();

    private Mark latest;
    private long rows;

    private record Mark(long rows, List<BigDecimal> sums) {}

    /** From the worst to the best. */
    enum Fit {
        NONE,
        /** Some numbers are sums, and others are not. */
        PARTLY,
        /** They differ no more than rounding the rows explains. */
        NEARLY,
        EXACTLY
    }

    /**
     * @param rows how many rows were added up
     * @param difference the first number that is not their sum, in words
     */
    record Agreement(Fit fit, long rows, String difference) {}

    RunningSums(List<Field> fields) {
        this.fields = fields;
        this.sums = new BigDecimal[fields.size()];
        Arrays.fill(sums, BigDecimal.ZERO);
        this.start = mark();
        this.latest = start;
    }

    private Mark mark() {
        return new Mark(rows, List.of(sums));
    }

    void addRecord(@Nullable BigDecimal[] numbers) {
        rows++;
        for (int i = 0; i < sums.length; i++) {
            BigDecimal number = numbers[i];
            sums[i] = number == null ? sums[i] : sums[i].add(number);
        }
    }

    void addTotal(Agreement agreement) {
        boolean ofSubtotals = agreement.rows() > rows - latest.rows();
        latest = mark();
        if (ofSubtotals) {
            outer.push(latest);
            if (outer.size() > MOST_OUTER_TOTALS) {
                outer.removeLast();
            }
        }
    }

    /** The best of those with the rows since the last total, since an outer total, and since the start. */
    Agreement agreement(@Nullable BigDecimal[] numbers) {
        List<Mark> marks = new ArrayList<>(List.of(latest));
        marks.addAll(outer);
        marks.add(start);
        Agreement best = null;
        for (Mark mark : marks) {
            Agreement agreement = mark.rows() < rows ? since(mark, numbers) : null;
            if (agreement != null && (best == null || agreement.fit().compareTo(best.fit()) > 0)) {
                best = agreement;
            }
        }
        return best == null ? new Agreement(Fit.NONE, 0, since(start, numbers).difference()) : best;
    }

    /** Beside a sum, a total row may give an average or the count of its rows. Zeros prove nothing. */
    private Agreement since(Mark mark, @Nullable BigDecimal[] numbers) {
        long count = rows - mark.rows();
        Fit worst = Fit.EXACTLY;
        boolean anySum = false;
        boolean allZero = true;
        int different = -1;
        for (int i = 0; i < sums.length; i++) {
            BigDecimal number = numbers[i];
            if (number == null) {
                continue;
            }
            BigDecimal sum = sums[i].subtract(mark.sums().get(i));
            Fit fit = fit(number, sum, count, unit(i));
            anySum |= fit != Fit.NONE && number.signum() != 0;
            allZero &= number.signum() == 0 && sum.signum() == 0;
            different = different < 0 && fit != Fit.EXACTLY ? i : different;
            if (fit.compareTo(worst) < 0 && !isCountOrAverage(number, sum, count, unit(i))) {
                worst = fit;
                different = i;
            }
        }
        Fit fit = allZero ? Fit.EXACTLY : !anySum ? Fit.NONE : worst == Fit.NONE ? Fit.PARTLY : worst;
        BigDecimal number = different < 0 ? null : numbers[different];
        return new Agreement(
                fit,
                count,
                number == null
                        ? ""
                        : "its " + fields.get(different).name() + " is " + shown(number, different)
                                + " and the rows above add up to "
                                + shown(sums[different].subtract(mark.sums().get(different)), different));
    }

    private static Fit fit(BigDecimal number, BigDecimal sum, long count, BigDecimal unit) {
        BigDecimal off = number.subtract(sum).abs();
        if (off.compareTo(BigDecimal.valueOf(count, DECIMALS).add(sum.abs().multiply(BINARY_ERROR))) <= 0) {
            return Fit.EXACTLY;
        }
        BigDecimal rounding = unit.multiply(BigDecimal.valueOf((count + 1) * 5, 1));
        return count > 1 && off.compareTo(rounding.min(sum.abs().movePointLeft(2))) <= 0 ? Fit.NEARLY : Fit.NONE;
    }

    private static boolean isCountOrAverage(BigDecimal number, BigDecimal sum, long count, BigDecimal unit) {
        BigDecimal rowCount = BigDecimal.valueOf(count);
        return count > 1
                && (number.compareTo(rowCount) == 0
                        || sum.divide(rowCount, DECIMALS, RoundingMode.HALF_UP)
                                        .subtract(number)
                                        .abs()
                                        .compareTo(unit.multiply(BigDecimal.valueOf(5, 1)))
                                <= 0);
    }

    private BigDecimal unit(int field) {
        return BigDecimal.valueOf(1, fields.get(field).format().decimals());
    }

    private String shown(BigDecimal number, int field) {
        BigDecimal plain = number.stripTrailingZeros();
        return plain.setScale(Math.max(plain.scale(), fields.get(field).format().decimals()))
                .toPlainString();
    }
}
