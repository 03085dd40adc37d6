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
import java.util.stream.IntStream;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Body;
import rapgen.definition.report.Totals;
import rapgen.engine.aggregate.AcrossColumns;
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
        Totals.Across across = plan.report().totals().across();
        List<AcrossColumns.Column> columns = across == null
                ? List.of()
                : List.of(new AcrossColumns.Column(
                        new Reference(across.column(0), across.of().field().key() + "[X]"),
                        across.by().title()));
        ReportLayout layout = new ReportLayout(plan, context.start(), columns);
        Values values = new RunValues(plan, context).fresh();
        plan.slots().variables().stream()
                .filter(variable ->
                        !variable.owner().equals(Variable.RUN) || (across != null && variable.equals(across.column(0))))
                .forEach(variable -> values.set(plan.slots().of(variable), dummy(variable.format())));
        List<Integer> rows = new ArrayList<>(List.of(layout.pageValues));
        for (int level = plan.report().grandLevel(); level >= 1; level--) {
            rows.add(layout.group(level, values).start);
        }
        Arrays.stream(layout.lines)
                .forEach(line -> rows.addAll(
                        Collections.nCopies(plan.report().body() instanceof Body.Letter ? 1 : LINES, line)));
        IntStream.rangeClosed(1, plan.report().grandLevel())
                .mapToObj(level -> layout.group(level, values))
                .forEach(group -> rows.addAll(List.of(group.end, group.closing)));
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
