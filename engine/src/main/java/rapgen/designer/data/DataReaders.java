package rapgen.designer.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.problem.WrongCall;

/**
 * Which definitions and reports of some systems read which data files. A name counts as the usual selector parameters give
 * it, and as any override does. Broken definitions read nothing.
 */
public final class DataReaders {
    private final List<Definition> definitions = new ArrayList<>();
    private final Catalog catalog;
    private final List<Integer> systems;
    private @Nullable List<Reader> reports;

    /** A file definition as one system uses it. */
    public record Definition(ReportSystem system, FileDefinition file, String path, List<UnitFile> names) {}

    private record Reader(Report report, List<UnitFile> names) {}

    public DataReaders(Home home, List<Integer> systems) {
        this.catalog = new Catalog(home);
        this.systems = systems;
        systems.forEach(number -> ifSound(() -> addDefinitions(catalog.system(number))));
    }

    /** Reports take far longer to read than files do, and so are read only when they are asked about. */
    private List<Reader> reports() {
        if (reports == null) {
            List<Reader> all = new ArrayList<>();
            for (int number : systems) {
                for (int report : catalog.reportNumbers(number)) {
                    ifSound(() -> all.add(reader(catalog.report(FunctionCode.start(number, report)))));
                }
            }
            reports = all;
        }
        return reports;
    }

    private void addDefinitions(ReportSystem system) {
        for (String shortname : catalog.shortnames(system)) {
            ifSound(() -> {
                FileDefinition file = catalog.file(system, shortname);
                definitions.add(new Definition(system, file, catalog.filePath(system, shortname), names(system, file)));
            });
        }
    }

    private static Reader reader(Report report) {
        return new Reader(
                report,
                ReportInputs.of(report).files().stream()
                        .flatMap(input -> names(input.system(), input.file()).stream())
                        .toList());
    }

    /** As patterns for any day. */
    public static List<UnitFile> names(ReportSystem system, FileDefinition file) {
        if (!(file.storage() instanceof Storage.OnDisk disk)) {
            return List.of();
        }
        SelectorParameters usual = SelectorParameters.DEFAULT;
        return Stream.concat(
                        Stream.of(usual.param1()),
                        system.overrides().byTamosSystem().keySet().stream().sorted())
                .map(param1 -> disk.name()
                        .resolve(
                                system,
                                new SelectorParameters(param1, usual.param2(), usual.programNumber(), usual.screen()))
                        .onAnyDay())
                .distinct()
                .toList();
    }

    public List<Definition> definitionsOf(UnitFile file) {
        return definitions.stream()
                .filter(definition -> covers(definition.names(), file))
                .toList();
    }

    boolean namesUnit(int unit) {
        return definitions.stream()
                .flatMap(definition -> definition.names().stream())
                .anyMatch(name -> name.unit() == unit);
    }

    public List<Report> reportsOf(UnitFile file) {
        return reports().stream()
                .filter(reader -> covers(reader.names(), file))
                .map(Reader::report)
                .toList();
    }

    private static boolean covers(List<UnitFile> names, UnitFile file) {
        return names.stream().anyMatch(name -> name.covers(file));
    }

    private static void ifSound(Runnable reading) {
        try {
            reading.run();
        } catch (WrongCall broken) {
            // It is for the check to tell of that.
        }
    }
}
