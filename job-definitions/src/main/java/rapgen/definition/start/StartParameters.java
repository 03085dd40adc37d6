package rapgen.definition.start;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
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
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.report.InnerReport;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.definition.report.StartDatum;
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

    /** For a request that leaves no default to be worked out. */
    public static StartParameters of(Report report, StartRequest request, LocalDate now) {
        return of(report, request, now, StartValues.Calculator.NONE);
    }

    /** The clock's date stands in for a date that is not given. The reports that are read as files are checked too. */
    public static StartParameters of(
            Report report, StartRequest request, LocalDate now, StartValues.Calculator calculator) {
        StartParameters start = ofOne(report, request, now, calculator);
        start.checkBeneath(report, now, new HashSet<>());
        return start;
    }

    private void checkBeneath(Report report, LocalDate now, Set<FunctionCode> checked) {
        for (FileDefinition file : ReportInputs.reportFiles(ReportInputs.ownFiles(report))) {
            Storage.OfReport storage = (Storage.OfReport) file.storage();
            if (checked.add(storage.code())) {
                Report inner = InnerReport.of(storage);
                try {
                    ofOne(inner, passedTo(storage, report.startData()), now, StartValues.Calculator.NONE)
                            .checkBeneath(inner, now, checked);
                } catch (WrongCall e) {
                    throw new WrongCall(
                            "report " + inner.code() + ", read as file " + file.shortname() + ": " + e.getMessage());
                }
            }
        }
    }

    /** The start of a report that is read as a file: these dates and name parts, and what it wants of the start data. */
    public StartRequest passedTo(Storage.OfReport storage, List<StartDatum> asked) {
        Map<String, String> passed = new TreeMap<>();
        for (StartDatum wanted : InnerReport.of(storage).startData()) {
            asked.stream()
                    .filter(datum -> datum.answers(wanted))
                    .findFirst()
                    .ifPresent(
                            datum -> passed.put(wanted.variable().name(), String.valueOf(data.get(datum.variable()))));
        }
        return new StartRequest(
                storage.level(),
                StartRequest.DEFAULTS.keys(),
                new StartRequest.Dates(today.toString(), asOf.toString()),
                passed,
                new StartRequest.NameParts(
                        selector.param1(), selector.param2(), selector.programNumber(), selector.screen()),
                StartRequest.DEFAULTS.output());
    }

    /** The request that gave these, with its dates and calculated defaults filled in, so that it means the same later. */
    public StartRequest settled(Report report, StartRequest request) {
        Map<String, String> all = new LinkedHashMap<>(Objects.requireNonNullElse(request.data(), Map.of()));
        Set<StartDatum> given = StartValues.given(report, all).keySet();
        report.startData().stream()
                .filter(datum -> datum.calculation() != null && !given.contains(datum))
                .forEach(datum -> all.put(datum.variable().name(), String.valueOf(data.get(datum.variable()))));
        return (all.isEmpty() ? request : request.withData(all)).dated(today, asOf);
    }

    private static StartParameters ofOne(
            Report report, StartRequest request, LocalDate now, StartValues.Calculator calculator) {
        report.system().requireValidOn(now);
        int level =
                Objects.requireNonNullElse(request.level(), report.defaults().level());
        int copies = Printer.checkedCopies(
                Objects.requireNonNullElse(request.output().copies(), 1));
        if (level < 0 || level > NOTHING) {
            throw new WrongCall("the level must be from 0 (all lines) to 9 (nothing).");
        }

        LocalDate today = date("today", request.dates().today(), now);
        LocalDate asOf = date("as-of", request.dates().asOf(), today);
        SelectorParameters usual = SelectorParameters.DEFAULT;
        return new StartParameters(
                level,
                KeyRange.of(report.main(), request).orElse(null),
                today,
                asOf,
                StartValues.of(report, Objects.requireNonNullElse(request.data(), Map.of()), today, asOf, calculator),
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
        PrinterTable own = table.seenBy(report.system().number());
        return name == null ? own.first() : own.named(name);
    }

    /** That of the start, else of the report. */
    public static IfEmpty ifEmpty(Report report, StartRequest request) {
        return request.output().ifEmpty() == null
                ? report.defaults().ifEmpty()
                : IfEmpty.parse(request.output().ifEmpty());
    }

    /** Those of the report, and of each report that it reads as a file. */
    public static void requirePasswords(Report report, List<String> given) {
        requirePassword(report, given, " has a password. Give it with --password or RAPGEN_PASSWORD.");
        for (Report inner : ReportInputs.of(report).reports()) {
            requirePassword(
                    inner,
                    given,
                    ", which report " + report.code()
                            + " reads, has a password. Give it with --password, and repeat that for each password.");
        }
    }

    private static void requirePassword(Report report, List<String> given, String missing) {
        PasswordHash hash = report.defaults().password();
        if (hash != null && given.stream().noneMatch(hash::matches)) {
            throw new WrongCall(
                    given.isEmpty()
                            ? "report " + report.code() + missing
                            : "that is not the password of report " + report.code() + ".");
        }
    }

    private static LocalDate date(String name, @Nullable String text, LocalDate fallback) {
        return text == null ? fallback : TypedValues.date(name, text);
    }
}
