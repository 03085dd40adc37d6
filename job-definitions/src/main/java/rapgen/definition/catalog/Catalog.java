package rapgen.definition.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.system.Languages;
import rapgen.config.system.ReportSystem;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.definition.report.ReportReader;
import rapgen.problem.NotFound;
import rapgen.problem.Place;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * The definitions of a home. It reads only what it is asked for, so a broken one stops only what uses it.
 *
 * <pre>{@code
 * Report report = new Catalog(home).report(FunctionCode.parse("096301"));
 * }</pre>
 *
 * <p>What it gives is checked. A broken definition throws {@link rapgen.problem.DefinitionException} with all its problems.
 */
public final class Catalog {
    private static final Pattern REPORT_NAME =
            Pattern.compile("(0[1-9]|[1-9][0-9])([-_ ].*)?\\.ya?ml", Pattern.CASE_INSENSITIVE);
    private static final Pattern FILE_NAME =
            Pattern.compile("(" + FileDefinitionReader.SHORTNAME + ")\\.ya?ml", Pattern.CASE_INSENSITIVE);

    private final DefinitionTexts texts;
    private final Map<String, FileDefinition> filesByPath = new HashMap<>();
    private final DerivedFiles derived = new DerivedFiles(this);

    public Catalog(DefinitionTexts texts) {
        this.texts = texts;
    }

    public List<Integer> systemNumbers() {
        return texts.list("systems").stream()
                .filter(name -> name.matches("[0-9]{2}"))
                .map(Integer::valueOf)
                .toList();
    }

    public ReportSystem system(int number) {
        String text = texts.read(ReportSystem.file(number))
                .orElseThrow(() -> new WrongCall("there is no system " + FunctionCode.twoDigits(number) + ": "
                        + ReportSystem.file(number) + " is missing."));
        return ReportSystem.parse(number, text, languages());
    }

    public Languages languages() {
        return new Languages(texts::read);
    }

    public List<Integer> reportNumbers(int system) {
        return paths(reportFolder(system), REPORT_NAME).keySet().stream()
                .map(Integer::valueOf)
                .toList();
    }

    public Report report(FunctionCode code) {
        return report(code, UnaryOperator.identity());
    }

    /** Each file that the report reads is first passed through {@code use}, which may change or refuse it. */
    public Report report(FunctionCode code, UnaryOperator<FileDefinition> use) {
        ReportSystem system = system(code.system());
        String path = reportPath(code.system(), code.report());
        Report report = derived.report(
                FunctionCode.start(code.system(), code.report()),
                path,
                () -> ReportReader.read(
                        system, code.report(), path, text(path), shortname -> use.apply(file(system, shortname))));
        derived.use(path);
        if (!system.multifile()) {
            requireOneFile(report);
        }
        return report;
    }

    /** Neither a union, nor another system's report, nor a file of choices is a way round {@code multifile: false}. */
    private static void requireOneFile(Report report) {
        List<String> read = ReportInputs.of(report).files().stream()
                .filter(input -> !input.file().isDerived())
                .map(input -> input.file().shortname() + " of system "
                        + FunctionCode.twoDigits(input.system().filesFrom()))
                .distinct()
                .toList();
        if (read.size() > 1) {
            throw report.places()
                    .apply("file")
                    .problem(
                            "this system has multifile: false, so its reports can read one file only. This one would read "
                                    + Wording.list(read) + ".");
        }
    }

    public String reportPath(int system, int report) {
        Map<String, List<String>> reports = paths(reportFolder(system), REPORT_NAME);
        String number = FunctionCode.twoDigits(report);
        if (!reports.containsKey(number)) {
            throw new WrongCall("there is no report " + number + " in system " + FunctionCode.twoDigits(system) + "."
                    + Wording.suggest(number, reports.keySet()));
        }
        return only(reports.get(number));
    }

    /** The system whose files a system uses, even if its definition has other faults. */
    public int filesFrom(int system) {
        String path = ReportSystem.file(system);
        return new Problems()
                .attempt(() -> YamlFile.parseOpen(path, text(path)))
                .flatMap(root -> root.optional("files-from", entry -> entry.integer(0, 99)))
                .orElse(system);
    }

    /** The shortnames of the files that a system can use. */
    public Set<String> shortnames(ReportSystem system) {
        return paths(fileFolder(system.filesFrom()), FILE_NAME).keySet();
    }

    /** Throws {@link IllegalArgumentException} with a message for users if there is no such file. */
    public FileDefinition file(ReportSystem system, String shortname) {
        String path = pathOfFile(system, shortname, IllegalArgumentException::new);
        FileDefinition file = filesByPath.get(path);
        if (file == null) {
            String text = text(path);
            file = FileDefinitionReader.read(shortname, path, text);
            if (file.isDerived()) {
                file = derived.linked(system, file, path, YamlFile.parseOpen(path, text));
            }
            filesByPath.put(path, file);
        }
        derived.use(path);
        return file;
    }

    public String filePath(ReportSystem system, String shortname) {
        return pathOfFile(system, shortname.toUpperCase(Locale.ROOT), NotFound::new);
    }

    private String pathOfFile(ReportSystem system, String shortname, Function<String, RuntimeException> missing) {
        Map<String, List<String>> files = paths(fileFolder(system.filesFrom()), FILE_NAME);
        if (!files.containsKey(shortname)) {
            throw missing.apply("no file " + Wording.quote(shortname) + " in " + fileFolder(system.filesFrom()) + "."
                    + Wording.suggest(shortname, files.keySet()));
        }
        return only(files.get(shortname));
    }

    /** Definitions whose names are such that nothing can use them. */
    List<Problem> misnamed(int system) {
        return Stream.concat(
                        misnamed(
                                reportFolder(system),
                                REPORT_NAME,
                                "a report's file name starts with its number, 01 to 99: 01-stock-list.yaml."),
                        misnamed(
                                fileFolder(system),
                                FILE_NAME,
                                "a file definition is named by its shortname, a letter and a letter or digit: VA.yaml."))
                .toList();
    }

    private Stream<Problem> misnamed(String folder, Pattern pattern, String rule) {
        return texts.list(folder).stream()
                .filter(name ->
                        name.matches("(?i).*\\.ya?ml") && !pattern.matcher(name).matches())
                .map(name -> new Problem(Place.startOf(folder + "/" + name), rule));
    }

    private Map<String, List<String>> paths(String folder, Pattern pattern) {
        Map<String, List<String>> paths = new TreeMap<>();
        for (String name : texts.list(folder)) {
            Matcher match = pattern.matcher(name);
            if (match.matches()) {
                paths.computeIfAbsent(match.group(1).toUpperCase(Locale.ROOT), key -> new ArrayList<>())
                        .add(folder + "/" + name);
            }
        }
        return paths;
    }

    private static String only(List<String> paths) {
        if (paths.size() > 1) {
            throw Place.startOf(paths.get(1))
                    .problem("this defines the same as " + paths.get(0) + ". Remove or renumber one.");
        }
        return paths.get(0);
    }

    private String text(String path) {
        return texts.read(path).orElseThrow(() -> Place.startOf(path).problem("is not a file that can be read."));
    }

    private static String reportFolder(int system) {
        return ReportSystem.folder(system) + "/reports";
    }

    private static String fileFolder(int system) {
        return ReportSystem.folder(system) + "/files";
    }
}
