package rapgen.definition.start;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rapgen.config.password.PasswordHash;
import rapgen.config.printer.IfEmpty;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.FileNameRule;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.unit.UnitFile;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Report;
import rapgen.definition.report.StartDatum;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * Start parameters that are checked against their report.
 *
 * @param level the lowest level printed
 * @param range null to read the whole main file in its own order
 * @param data the value of each start datum
 */
public record StartParameters(
        int level,
        @Nullable KeyRange range,
        LocalDate today,
        LocalDate asOf,
        Map<Variable, Expression.Constant> data,
        SelectorParameters selector,
        int copies) {
    /** The level that prints nothing. */
    public static final int NOTHING = 9;

    /** The clock's date stands in for a date that is not given. */
    public static StartParameters of(Report report, StartRequest request, LocalDate now) {
        report.system().requireValidOn(now);
        int level = Objects.requireNonNullElse(request.level(), 0);
        int copies = Printer.checkedCopies(
                Objects.requireNonNullElse(request.output().copies(), 1));
        if (level < 0 || level > NOTHING) {
            throw new WrongCall("the level must be from 0 (all lines) to 9 (nothing).");
        }

        LocalDate today = date("today", request.dates().today(), now);
        SelectorParameters usual = SelectorParameters.DEFAULT;
        return new StartParameters(
                level,
                KeyRange.of(report.main(), request).orElse(null),
                today,
                date("as-of", request.dates().asOf(), today),
                data(report, Objects.requireNonNullElse(request.data(), Map.of())),
                new SelectorParameters(
                        Objects.requireNonNullElse(request.names().param1(), usual.param1()),
                        Objects.requireNonNullElse(request.names().param2(), usual.param2()),
                        Objects.requireNonNullElse(request.names().number(), usual.programNumber()),
                        Objects.requireNonNullElse(request.names().screen(), usual.screen())),
                copies);
    }

    /** The name under which a run with these parameters finds a file. */
    public UnitFile fileName(FileNameRule rule, ReportSystem system) {
        return rule.resolve(system, selector).on(today, asOf);
    }

    /** The printer of the start, else of the report, else the default. */
    public static Printer printer(Report report, StartRequest request, PrinterTable table) {
        String name = request.output().printer() != null
                ? request.output().printer()
                : report.defaults().printer();
        return name == null ? table.first() : table.named(name);
    }

    /** That of the start, else of the report. */
    public static IfEmpty ifEmpty(Report report, StartRequest request) {
        return request.output().ifEmpty() == null
                ? report.defaults().ifEmpty()
                : IfEmpty.parse(request.output().ifEmpty());
    }

    public static void requirePassword(Report report, @Nullable String given) {
        PasswordHash hash = report.defaults().password();
        if (hash != null && (given == null || !hash.matches(given))) {
            throw new WrongCall(
                    given == null
                            ? "report " + report.code() + " has a password. Give it with --password or RAPGEN_PASSWORD."
                            : "that is not the password of report " + report.code() + ".");
        }
    }

    private static LocalDate date(String name, @Nullable String text, LocalDate fallback) {
        return text == null ? fallback : TypedValues.date(name, text);
    }

    private static Map<Variable, Expression.Constant> data(Report report, Map<String, String> given) {
        Map<StartDatum, String> texts = new HashMap<>();
        given.forEach((name, text) -> texts.put(datum(report, name), Objects.requireNonNullElse(text, "")));
        Map<Variable, Expression.Constant> values = new LinkedHashMap<>();
        for (StartDatum datum : report.startData()) {
            Variable variable = datum.variable();
            try {
                Expression.Constant value = texts.containsKey(datum)
                        ? TypedValues.value(texts.get(datum), variable.format())
                        : datum.fallback();
                if (value == null) {
                    throw new WrongCall("the report asks for " + Wording.quote(variable.title())
                            + ". Give it with --data " + variable.name() + "=VALUE.");
                }
                values.put(variable, value);
                if (datum.converted() != null) {
                    values.put(
                            datum.converted(),
                            TypedValues.value(
                                    value.toString(), datum.converted().format()));
                }
            } catch (IllegalArgumentException e) {
                throw new WrongCall("start data " + variable.name() + ": " + e.getMessage());
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private static StartDatum datum(Report report, String name) {
        return report.startData().stream()
                .filter(datum -> datum.variable().name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> report.startData().stream()
                        .filter(datum -> name.matches("(?i)#?DA?" + datum.position()))
                        .findFirst())
                .orElseThrow(() ->
                        new WrongCall("report " + report.code() + " has no start data " + Wording.quote(name) + "."
                                + Wording.suggest(
                                        name,
                                        report.startData().stream()
                                                .map(datum -> datum.variable().name())
                                                .toList())));
    }
}
