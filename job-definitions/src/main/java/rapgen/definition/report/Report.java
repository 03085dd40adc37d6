package rapgen.definition.report;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.password.PasswordHash;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.IfEmpty;
import rapgen.config.system.ReportSystem;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.problem.Place;

/**
 * A checked report.
 *
 * @param others the files that its calculations read, by shortname
 * @param reliedOn those of them whose fields it uses without ever asking FOUND
 * @param collation the language whose alphabet orders text; null for code points
 * @param levels innermost first, so level n is at index n - 1
 * @param sums those that TOTAL and RUNNING ask for
 * @param places where each of its keys stands in its definition
 */
public record Report(
        ReportSystem system,
        int number,
        String name,
        FileDefinition main,
        Map<String, FileDefinition> others,
        Set<String> reliedOn,
        List<Variable> free,
        List<StartDatum> startData,
        Calculations calc,
        @Nullable Expression select,
        List<SortKey> sort,
        @Nullable Locale collation,
        List<Level> levels,
        Totals totals,
        List<Sum> sums,
        List<GroupTotal> groupTotals,
        Body body,
        Lines lines,
        PageTexts texts,
        List<Highlight> highlights,
        List<Chart> charts,
        @Nullable Burst burst,
        JobDefaults defaults,
        OnWarning onWarning,
        Function<String, Place> places) {
    public static final int MOST_LEVELS = 8;

    /** The sections of {@code calc}. */
    public record Calculations(
            List<Statement> first,
            List<Statement> normal,
            List<Statement> after,
            List<Statement> line,
            List<Statement> total,
            List<Statement> last) {}

    /** One field of {@code sort}. */
    public record SortKey(Variable field, boolean descending) {}

    /** A subtotal level. */
    public record Level(
            List<Reference> by,
            @Nullable Template heading,
            @Nullable Template totalText,
            @Nullable Template closing,
            boolean newPage,
            boolean restartsPages,
            boolean carriesForward,
            GroupChoice choice) {}

    /**
     * What is done with its lines.
     *
     * @param top how many of each innermost group are kept
     * @param carriedForward whether each page ends with the sums so far
     */
    public record Lines(
            long top, boolean carriedForward, @Nullable Extract extract) {}

    /** A summary table at the end. */
    public record GroupTotal(List<Reference> by, List<Aggregate> totals) {}

    /** A report's own page heading and footing, the text after its last total, and the lines for an envelope's window. */
    public record PageTexts(
            @Nullable Template heading,
            @Nullable Template footing,
            @Nullable Template closing,
            @Nullable Template address) {}

    /**
     * How a run is split into parts that are delivered apart.
     *
     * @param level each group of it is a part; at 0, each record
     * @param to the field that holds a part's mail address
     * @param name a part's name, and with that its file's
     */
    public record Burst(int level, @Nullable Reference to, Template name) {}

    /**
     * Defaults and limits for a report's jobs.
     *
     * @param level the lowest that is printed if the start names none
     * @param style its own, else its system's; null if neither has one
     */
    public record JobDefaults(
            int level,
            @Nullable String printer,
            List<Deliver> deliver,
            IfEmpty ifEmpty,
            int pageLength,
            @Nullable String style,
            @Nullable PasswordHash password,
            @Nullable Integer maxRunning,
            @Nullable Duration timeout,
            Retry retry) {}

    public FunctionCode code() {
        return FunctionCode.start(system.number(), number);
    }

    Report with(Calculations other) {
        return new Report(
                system,
                number,
                name,
                main,
                others,
                reliedOn,
                free,
                startData,
                other,
                select,
                sort,
                collation,
                levels,
                totals,
                sums,
                groupTotals,
                body,
                lines,
                texts,
                highlights,
                charts,
                burst,
                defaults,
                onWarning,
                places);
    }

    public int grandLevel() {
        return levels.size() + 1;
    }

    public FileDefinition file(String shortname) {
        return others.getOrDefault(shortname, main);
    }
}
