package rapgen.spool.xlsx;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rapgen.definition.report.Report;

/**
 * Follows one column down one sheet as SUBTOTAL would: it adds up the numbers, but not the other SUBTOTALs. A total becomes
 * a formula only where that gives the report's own figure.
 */
final class Subtotals {
    /** A sheet adds in binary. Its likely error must stay below this share of the last decimal. */
    private static final double MOST_ERROR = 0.05;

    private final String letters;

    /** By level, where its open group starts. */
    private final Start[] starts = new Start[Report.MOST_LEVELS + 2];

    private BigDecimal sum = BigDecimal.ZERO;
    private double magnitude;

    /** @param row 0 if the group started on an earlier sheet */
    private record Start(int row, BigDecimal sum, double magnitude) {}

    Subtotals(String letters, int firstRow) {
        this.letters = letters;
        Arrays.fill(starts, new Start(firstRow, sum, magnitude));
    }

    /** A further sheet has begun. */
    void forgetOpenGroups() {
        Arrays.fill(starts, new Start(0, sum, magnitude));
    }

    /** A number that is written as it is. */
    void add(BigDecimal number) {
        sum = sum.add(number);
        magnitude += Math.abs(number.doubleValue());
    }

    /** The formula for a level's total in a row; null if it would give something else. */
    @Nullable
    String formula(int level, int row, BigDecimal total) {
        Start start = starts[level];
        double error = Math.sqrt(row - (double) start.row()) * (magnitude - start.magnitude()) * Math.ulp(0.5);
        boolean same = start.row() > 0
                && start.row() < row
                && sum.subtract(start.sum()).compareTo(total) == 0
                && error < MOST_ERROR * total.ulp().doubleValue();
        return same ? "SUBTOTAL(9," + letters + start.row() + ":" + letters + (row - 1) + ")" : null;
    }

    /** The groups up to a level have ended with their total in a row. */
    void groupsEnd(int level, int row) {
        Arrays.fill(starts, 0, level + 1, new Start(row + 1, sum, magnitude));
    }
}
