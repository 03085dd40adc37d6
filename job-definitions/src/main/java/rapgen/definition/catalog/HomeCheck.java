package rapgen.definition.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.config.style.Styles;
import rapgen.config.system.Languages;
import rapgen.config.system.ReportSystem;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.definition.report.ReportWarnings;
import rapgen.definition.report.ScatteredGroups;
import rapgen.definition.start.DeliveryTarget;
import rapgen.definition.start.StartRequest;
import rapgen.problem.Place;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.problem.WrongCall;

/** Checks every definition of a home, and what they say about each other. It reads no data. */
public final class HomeCheck {
    private final DefinitionTexts texts;
    private final Catalog catalog;
    private final Problems problems = new Problems();
    private final List<Problem> warnings = new ArrayList<>();
    private final Optional<Settings> settings;
    private final Optional<PrinterTable> printers;
    private final Styles styles;
    private int files;
    private int reports;

    /** What was checked, what is wrong, and what is sound but cannot mean what it says. */
    public record Result(int systems, int files, int reports, List<Problem> problems, List<Problem> warnings) {}

    private HomeCheck(Home home, DefinitionTexts texts) {
        this.texts = texts;
        this.catalog = new Catalog(texts);
        this.styles = new Styles(texts, home.folder());
        this.settings = problems.attempt(home::settings);
        this.printers = problems.attempt(
                () -> texts.read(PrinterTable.FILE).map(home::printersIn).orElse(PrinterTable.DEFAULT));
    }

    /** The problems of some systems, as the given texts define them. */
    public static List<Problem> ofSystems(Home home, DefinitionTexts texts, List<Integer> systems) {
        HomeCheck check = new HomeCheck(home, texts);
        check.stylesOfPrinters();
        systems.forEach(check::system);
        return check.problems.all();
    }

    /** The problems of one report and of what it needs, as the given texts define them. */
    public static List<Problem> ofReport(Home home, DefinitionTexts texts, FunctionCode code) {
        HomeCheck check = new HomeCheck(home, texts);
        check.at(Place.startOf(ReportSystem.folder(code.system())), () -> check.report(code.system(), code.report()));
        return check.problems.all();
    }

    /** The problems of one file of language texts. */
    public static List<Problem> ofTexts(DefinitionTexts texts, String fileName) {
        String path = Languages.FOLDER + "/" + fileName;
        Problems problems = new Problems();
        problems.check(() -> Languages.parse(
                Languages.codeOf(fileName)
                        .orElseThrow(() -> Place.startOf(path)
                                .problem("a language's file is named by its two-letter code of ISO 639: sv.yaml.")),
                texts.read(path).orElse("")));
        return problems.all();
    }

    public static Result of(Home home) {
        HomeCheck check = new HomeCheck(home, home);
        home.list(Languages.FOLDER).stream()
                .filter(name -> name.matches("(?i).*\\.ya?ml"))
                .flatMap(name -> ofTexts(home, name).stream())
                .forEach(problem -> check.problems.add(problem.place(), problem.message()));
        home.list("systems").stream()
                .filter(name -> !name.matches("[0-9]{2}")
                        && !home.list("systems/" + name).isEmpty())
                .forEach(name -> check.problems.add(
                        Place.startOf("systems/" + name), "a system's folder is named by two digits, 00 to 99."));

        check.stylesOfPrinters();
        List<Integer> systems = check.catalog.systemNumbers();
        systems.forEach(check::system);
        return new Result(
                systems.size(), check.files, check.reports, check.problems.all(), List.copyOf(check.warnings));
    }

    private void system(int number) {
        catalog.misnamed(number).forEach(problem -> problems.add(problem.place(), problem.message()));
        at(Place.startOf(ReportSystem.file(number)), () -> {
            ReportSystem system = catalog.system(number);
            style(system.style(), () -> placeOfStyle(ReportSystem.file(number)));
            if (system.filesFrom() == number) {
                catalog.shortnames(system)
                        .forEach(shortname -> problems.check(() -> file(system, catalog.file(system, shortname))));
            } else {
                catalog.system(system.filesFrom());
            }
            catalog.reportNumbers(number).forEach(report -> problems.check(() -> report(number, report)));
        });
    }

    private void file(ReportSystem system, FileDefinition file) {
        files++;
        file.connections()
                .forEach((shortname, connection) -> at(connection.place(), () -> {
                    if (!catalog.file(system, shortname).indexes().containsKey(connection.index())) {
                        throw new WrongCall("file " + shortname + " has no index " + connection.index() + ".");
                    }
                }));
        at(placeOfData(system, file), () -> requireOpen(system, file, system.number()));
    }

    private Place placeOfData(ReportSystem system, FileDefinition file) {
        String path = catalog.filePath(system, file.shortname());
        return file.storage() instanceof Storage.Sql sql
                ? sql.sourcePlace()
                : YamlFile.parseOpen(path, texts.read(path).orElse("")).placeOf("file");
    }

    /** Where overrides may lead a name elsewhere, only a run can tell. */
    private void requireOpen(ReportSystem system, FileDefinition file, int reader) {
        settings.map(all -> all.seenBy(reader)).ifPresent(seen -> {
            if (file.storage() instanceof Storage.Sql sql) {
                sql.in(seen);
            } else if (file.storage() instanceof Storage.OnDisk disk
                    && system.overrides().byTamosSystem().isEmpty()) {
                seen.units().folder(disk.name().unitIn(system));
            }
        });
    }

    private void report(int system, int number) {
        reports++;
        Place place = Place.startOf(catalog.reportPath(system, number));
        Report report = catalog.report(FunctionCode.start(system, number));
        warnings.addAll(ReportWarnings.of(report));
        ScatteredGroups.warning(report).ifPresent(warnings::add);
        // The system's own files are checked where they are defined.
        ReportInputs.of(report).files().stream()
                .filter(input ->
                        input.system().number() != system || report.system().filesFrom() != system)
                .forEach(input ->
                        at(report.places().apply("file"), () -> requireOpen(input.system(), input.file(), system)));
        if (!Objects.equals(report.defaults().style(), report.system().style())) {
            style(report.defaults().style(), () -> report.places().apply("style"));
        }
        report.defaults()
                .deliver()
                .forEach(entry -> style(entry.style(), () -> report.places().apply("deliver")));
        String printer = report.defaults().printer();
        if (printer != null) {
            printers.ifPresent(table -> at(place, () -> table.seenBy(system).named(printer)));
        }
        if (!report.defaults().deliver().isEmpty()) {
            printers.ifPresent(table -> at(
                    report.places().apply("deliver"),
                    () -> DeliveryTarget.allOf(report, StartRequest.DEFAULTS, table)));
        }
    }

    private void stylesOfPrinters() {
        printers.stream()
                .flatMap(table -> table.printers().stream())
                .forEach(printer -> style(printer.style(), () -> placeOfStyle(printer)));
    }

    /** What is wrong within a style is for the check of the styles to tell. */
    private void style(@Nullable String name, Supplier<Place> place) {
        if (name != null) {
            at(place.get(), () -> styles.require(name));
        }
    }

    private Place placeOfStyle(String path) {
        return YamlFile.parseOpen(path, texts.read(path).orElse("")).placeOf("style");
    }

    private Place placeOfStyle(Printer printer) {
        return YamlFile.parseOpen(
                        PrinterTable.FILE, texts.read(PrinterTable.FILE).orElse(""))
                .list("printers", entry -> entry.openSection().placeOf("style"))
                .get(printers.orElseThrow().printers().indexOf(printer));
    }

    /** Gives a place to what would be a wrong call at the start of a report. */
    private void at(Place place, Runnable check) {
        try {
            problems.check(check);
        } catch (WrongCall | IllegalArgumentException e) {
            problems.add(place, String.valueOf(e.getMessage()));
        }
    }
}
