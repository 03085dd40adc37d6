package rapgen.designer.editing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.MenuFunction;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.config.home.Home;
import rapgen.config.printer.PrinterTable;
import rapgen.config.style.Styles;
import rapgen.config.system.ReportSystem;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.catalog.Catalog;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.problem.Problems;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Finds what uses a report, a file, a system or a style. A definition that is broken counts if its text has the name in it. */
public final class Uses {
    private static final Set<MenuFunction> WITHOUT_REPORT =
            EnumSet.of(MenuFunction.MENU, MenuFunction.NEW_LIST, MenuFunction.NEW_LETTER, MenuFunction.LIST_REPORTS);

    private final Home home;
    private final Catalog catalog;

    /** A definition that uses something, and how. */
    public record Use(String path, String how) {
        @Override
        public String toString() {
            return path + " " + how;
        }
    }

    public Uses(Home home) {
        this.home = home;
        this.catalog = new Catalog(home);
    }

    public List<Use> ofReport(int system, int number) {
        String digits = FunctionCode.twoDigits(system) + FunctionCode.twoDigits(number);
        Predicate<FunctionCode> wanted =
                code -> code.system() == system && code.report() == number && !WITHOUT_REPORT.contains(code.function());
        return Stream.concat(byCode(digits, wanted).stream(), readers(digits, wanted))
                .toList();
    }

    public List<Use> ofSystem(int system) {
        String digits = "09" + FunctionCode.twoDigits(system);
        Predicate<FunctionCode> wanted = code -> code.system() == system;
        return Stream.concat(
                        systemsWithFilesOf(catalog, system).stream()
                                .filter(other -> other != system)
                                .map(other -> new Use(ReportSystem.file(other), "takes its files from it")),
                        Stream.concat(
                                byCode(digits, wanted).stream(),
                                readers(digits, wanted)
                                        .filter(use -> !use.path().startsWith(ReportSystem.folder(system) + "/"))))
                .toList();
    }

    /** The paths of the file definitions that read a source. */
    public List<String> filesOfSource(String source) {
        return savedFiles(home)
                .filter(path -> {
                    String text = home.read(path).orElse("");
                    return new Problems()
                            .attempt(() -> YamlFile.parseOpen(path, text))
                            .map(root -> root.optional("source", Entry::text).equals(Optional.of(source)))
                            .orElse(text.contains(source));
                })
                .toList();
    }

    public List<Use> ofFile(DefinitionPath file) {
        int owner = file.system().orElseThrow();
        String shortname = file.shortname();
        List<Use> uses = new ArrayList<>();
        for (String path : definitions(ReportSystem.folder(owner) + "/files")) {
            if (!path.equals(file.path())) {
                use(
                                path,
                                shortname,
                                "has a connection to it",
                                root -> root.optional("connections", Entry::openSection).stream()
                                        .flatMap(connections -> connections.entries().keySet().stream())
                                        .anyMatch(shortname::equalsIgnoreCase))
                        .or(() -> use(
                                path,
                                shortname,
                                "has it among its files",
                                root -> root.list("files", Entry::text).stream().anyMatch(shortname::equalsIgnoreCase)))
                        .ifPresent(uses::add);
            }
        }
        for (int system : systemsWithFilesOf(catalog, owner)) {
            for (String path : definitions(ReportSystem.folder(system) + "/reports")) {
                use(path, shortname, "reads it", unused -> reads(new DefinitionPath(path), file))
                        .ifPresent(uses::add);
            }
        }
        return uses;
    }

    public List<Use> ofStyle(DefinitionPath style) {
        String name = Styles.nameOf(style.path());
        Predicate<Section> chooses = keys -> keys.optional("style", Entry::text)
                .filter(name::equalsIgnoreCase)
                .isPresent();
        Predicate<Section> choosesAnywhere = root -> chooses.test(root)
                || Stream.of("deliver", "printers")
                        .flatMap(key -> root.list(key, Entry::openSection).stream())
                        .anyMatch(chooses);
        Stream<String> choosers = Stream.concat(
                Stream.concat(Stream.of(PrinterTable.FILE), definitions("schedules").stream()),
                catalog.systemNumbers().stream()
                        .flatMap(system -> Stream.concat(
                                Stream.of(ReportSystem.file(system)),
                                definitions(ReportSystem.folder(system) + "/reports").stream())));
        return Stream.concat(
                        choosers.map(path -> use(path, Pattern.quote(name), "chooses it", choosesAnywhere)),
                        definitions(Styles.FOLDER).stream()
                                .filter(path -> !path.equals(style.path()))
                                .map(path -> use(
                                        path,
                                        Pattern.quote(name),
                                        "is based on it",
                                        root -> root.optional("based-on", Entry::text)
                                                .filter(name::equalsIgnoreCase)
                                                .isPresent())))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The styles that have a font, a picture or a PDF. */
    public List<Use> ofStyleFile(String name) {
        Styles styles = home.styles();
        Path file = styles.folder().path().resolve(name);
        return definitions(Styles.FOLDER).stream()
                .flatMap(path -> use(
                        path,
                        Pattern.quote(name),
                        "has it",
                        unused -> styles.at(path).files().stream().anyMatch(own -> isSame(own.path(), file)))
                        .stream())
                .toList();
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + other, e);
        }
    }

    /** The system itself, and those that name it in {@code files-from}. */
    public static List<Integer> systemsWithFilesOf(Catalog catalog, int owner) {
        return catalog.systemNumbers().stream()
                .filter(number -> number == owner || catalog.filesFrom(number) == owner)
                .toList();
    }

    /** The paths of all file definitions. */
    static Stream<String> savedFiles(Home home) {
        return new Catalog(home)
                .systemNumbers().stream()
                        .map(system -> ReportSystem.folder(system) + "/files")
                        .flatMap(folder -> home.list(folder).stream().map(name -> folder + "/" + name))
                        .filter(path -> DefinitionPath.kindOf(path).isPresent());
    }

    private boolean reads(DefinitionPath report, DefinitionPath file) {
        DefinitionSnapshot.Recorder read = new DefinitionSnapshot.Recorder(home);
        try {
            new Catalog(read).report(DraftCheck.code(report));
        } catch (WrongCall broken) {
            if (read.snapshot().read(file.path()).isEmpty()) {
                throw broken;
            }
        }
        return read.snapshot().read(file.path()).isPresent();
    }

    private Stream<Use> readers(String digits, Predicate<FunctionCode> wanted) {
        return savedFiles(home)
                .flatMap(path -> use(
                        path,
                        "[0-9]*" + digits + "[0-9]*",
                        "reads it as a file",
                        root -> root.list("report", Entry::text).stream()
                                .flatMap(Uses::code)
                                .anyMatch(wanted))
                        .stream());
    }

    private List<Use> byCode(String digits, Predicate<FunctionCode> wanted) {
        Predicate<List<String>> any =
                texts -> texts.stream().flatMap(Uses::code).anyMatch(wanted);
        String word = "[0-9]*" + digits + "[0-9]*";
        return Stream.concat(
                        definitions("schedules").stream()
                                .map(path ->
                                        use(path, word, "runs it", root -> any.test(root.list("run", Entry::text)))),
                        definitions("selectors").stream()
                                .map(path -> use(
                                        path,
                                        word,
                                        "has an entry for it",
                                        root -> any.test(root.list(
                                                "entries",
                                                entry -> entry.openSection()
                                                        .optional("program", Entry::text)
                                                        .orElse(""))))))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The installation's functions, from 91 on, belong to no system. */
    private static Stream<FunctionCode> code(String text) {
        try {
            return Stream.of(FunctionCode.parse(text))
                    .filter(code -> code.function().number() < MenuFunction.SYSTEMS.number());
        } catch (WrongCall notACode) {
            return Stream.empty();
        }
    }

    private Optional<Use> use(String path, String word, String how, Predicate<Section> test) {
        String text = home.read(path).orElse("");
        try {
            return test.test(YamlFile.parseOpen(path, text)) ? Optional.of(new Use(path, how)) : Optional.empty();
        } catch (WrongCall broken) {
            return Pattern.compile("\\b" + word + "\\b", Pattern.CASE_INSENSITIVE)
                            .matcher(text)
                            .find()
                    ? Optional.of(new Use(path, "is broken, and seems to name it"))
                    : Optional.empty();
        }
    }

    private List<String> definitions(String folder) {
        return home.list(folder).stream()
                .map(name -> folder + "/" + name)
                .filter(path -> DefinitionPath.kindOf(path).isPresent())
                .toList();
    }
}
