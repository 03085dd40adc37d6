package rapgen.designer.editing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.system.ReportSystem;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.report.Body;
import rapgen.definition.report.Report;
import rapgen.problem.WrongCall;

/** What a home has, for people to choose from. A broken definition is listed with its first problem. */
public final class HomeContents {
    private final Catalog catalog;

    /** The fault is empty if the system is sound. */
    public record SystemLine(int number, String name, int reports, String fault) {}

    /** A line of function 10. The fault is empty if the report is sound. */
    public record ReportLine(
            FunctionCode code, String name, String file, boolean letter, boolean locked, String fault) {}

    /** The fault is empty if the file definition is sound. */
    public record FileLine(
            String shortname, String text, int subsystem, boolean locked, boolean offered, String fault) {}

    public HomeContents(DefinitionTexts home) {
        this.catalog = new Catalog(home);
    }

    public List<SystemLine> systems() {
        return catalog.systemNumbers().stream()
                .map(number -> orFault(
                        () -> new SystemLine(
                                number,
                                catalog.system(number).name(),
                                catalog.reportNumbers(number).size(),
                                ""),
                        fault -> new SystemLine(number, "", 0, fault)))
                .toList();
    }

    public List<ReportLine> reports(int system) {
        return catalog.reportNumbers(catalog.system(system).number()).stream()
                .map(number -> FunctionCode.start(system, number))
                .map(code -> orFault(
                        () -> line(catalog.report(code)), fault -> new ReportLine(code, "", "", false, false, fault)))
                .toList();
    }

    /** By subsystem, then by shortname. A file that is hidden or not active is not {@code offered} for new reports. */
    public List<FileLine> files(int number) {
        ReportSystem system = catalog.system(number);
        return catalog.shortnames(system).stream()
                .map(shortname -> orFault(
                        () -> line(catalog.file(system, shortname)),
                        fault -> new FileLine(shortname, "", 0, false, false, fault)))
                .sorted(Comparator.comparingInt(FileLine::subsystem))
                .toList();
    }

    private static ReportLine line(Report report) {
        return new ReportLine(
                report.code(),
                report.name(),
                report.main().shortname(),
                report.body() instanceof Body.Letter,
                report.defaults().password() != null,
                "");
    }

    private static FileLine line(FileDefinition file) {
        return new FileLine(
                file.shortname(),
                file.text(),
                file.subsystem(),
                file.password() != null,
                file.active() && !file.hidden(),
                "");
    }

    private static <T> T orFault(Supplier<T> sound, Function<String, T> broken) {
        try {
            return sound.get();
        } catch (WrongCall e) {
            return broken.apply(
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }
}
