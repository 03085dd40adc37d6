package rapgen.engine.print;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Body;
import rapgen.engine.environment.RunContext;
import rapgen.engine.plan.Plan;
import rapgen.engine.plan.RunValues;
import rapgen.spool.file.SpoolWriter;
import rapgen.value.Values;

/** A spool file that shows a report's layout with dummy values, without reading any data. */
public final class TestPrint {
    private static final int LINES = 3;

    private TestPrint() {}

    public static Path write(Plan plan, RunContext context) throws IOException {
        ReportLayout layout = new ReportLayout(plan, context.start());
        Values values = new RunValues(plan, context).fresh();
        plan.slots().variables().stream()
                .filter(variable -> !variable.owner().equals(Variable.RUN))
                .forEach(variable -> values.set(plan.slots().of(variable), dummy(variable.format())));
        List<Integer> rows = new ArrayList<>(List.of(layout.pageValues));
        for (int level = layout.groupStarts.length - 1; level >= 1; level--) {
            rows.add(layout.groupStarts[level]);
        }
        Arrays.stream(layout.lines)
                .forEach(line -> rows.addAll(
                        Collections.nCopies(plan.report().body() instanceof Body.Letter ? 1 : LINES, line)));
        Arrays.stream(layout.groupEnds).forEach(rows::add);
        layout.summaries.forEach(summary -> rows.addAll(List.of(summary.start(), summary.line(), summary.total())));
        rows.add(layout.closing);
        try (SpoolWriter spool = layout.open(context.workFile(PrintPass.SPOOL))) {
            for (int shape : rows) {
                if (shape != ReportLayout.NONE) {
                    spool.add(shape, values);
                }
            }
            spool.finish();
        }
        return context.workFile(PrintPass.SPOOL);
    }

    /** The widest value that a format has room for. */
    private static Expression.Constant dummy(Format format) {
        if (format instanceof Format.Numeric number) {
            return new Expression.NumberConstant(new BigDecimal(
                    new BigInteger((number.signed() ? "-" : "") + "9".repeat(number.digits() + number.decimals())),
                    number.decimals()));
        }
        return format.type() == ValueType.DATE
                ? new Expression.DateConstant(LocalDate.of(1999, 12, 31))
                : new Expression.TextConstant("X".repeat(format.width()));
    }
}
