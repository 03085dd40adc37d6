package rapgen.designer.editing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.style.Style;
import rapgen.config.style.Styles;
import rapgen.config.system.ReportSystem;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.definition.report.Report;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Conflict;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * Opens, checks and saves systems, files, reports, styles and the printer table. Whatever has a password is opened, used or
 * changed only with that password. Selectors and schedules are saved by {@link DefinitionStore} with their own check.
 */
public final class Designer {
    private static final Pattern PASSWORD = Pattern.compile("\\$2[aby]\\$(0[4-9]|1[0-5])\\$[./A-Za-z0-9]{53}");

    private final Home home;
    private final Passwords passwords;
    private final DefinitionStore store;
    private final InputAccess access;
    private final Consumer<Draft> guard;
    private boolean writesQueries;

    /** For someone who has the home's files, and so needs no role. */
    public Designer(Home home, Passwords passwords) {
        this(home, passwords, system -> {});
    }

    /** For one who saves nothing. */
    public Designer(Home home, Passwords passwords, IntConsumer requireUserOf) {
        this(home, passwords, requireUserOf, draft -> {});
    }

    /**
     * @param requireUserOf refuses a system whose reports the designer may not start, and so may not read as files
     * @param guard refuses a sound draft that goes beyond the designer's rights
     */
    public Designer(Home home, Passwords passwords, IntConsumer requireUserOf, Consumer<Draft> guard) {
        this.guard = guard;
        this.access = new InputAccess(home, passwords, requireUserOf);
        this.home = home;
        this.passwords = passwords;
        this.store = new DefinitionStore(home);
    }

    /** Lets this designer's drafts bring new queries, which is for an administrator of all systems. */
    public void allowQueries() {
        writesQueries = true;
    }

    public Home home() {
        return home;
    }

    /** The definitions as they are saved. */
    public Catalog catalog() {
        return new Catalog(home);
    }

    public Draft open(String path) {
        DefinitionPath checked = new DefinitionPath(path);
        requirePassword(checked);
        return store.open(checked);
    }

    public Draft openReport(int system, int number) {
        return open(catalog().reportPath(system, number));
    }

    /** With {@code files-from}, this is the other system's definition. */
    public Draft openFile(int system, String shortname) {
        return open(catalog().filePath(catalog().system(system), shortname));
    }

    /** A draft with the style that the other systems agree on, so that a home's documents look alike. */
    public Draft newSystem(int number) {
        List<Optional<String>> styles = catalog().systemNumbers().stream()
                .flatMap(other -> home.read(ReportSystem.file(other)).stream())
                .map(text -> new Problems()
                        .attempt(() -> YamlFile.parseOpen("", text))
                        .flatMap(root -> root.optional("style", Styles::nameIn)))
                .distinct()
                .toList();
        Optional<String> style = styles.size() == 1 ? styles.get(0) : Optional.empty();
        return Draft.fresh(
                ReportSystem.file(number),
                style.map(name -> "style: " + name + "\n").orElse(""));
    }

    /** An empty draft under the lowest free number. */
    public Draft newReport(int system) {
        List<Integer> taken = catalog().reportNumbers(catalog().system(system).number());
        int number = IntStream.rangeClosed(1, 99)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow(() -> new Conflict("system " + FunctionCode.twoDigits(system)
                        + " has all 99 reports. Delete one, or use another system."));
        return Draft.fresh(ReportSystem.folder(system) + "/reports/" + FunctionCode.twoDigits(number) + ".yaml", "");
    }

    /** An empty draft, in the system that this one takes its files from. */
    public Draft newFile(int system, String shortname) {
        if (!shortname.matches(FileDefinitionReader.SHORTNAME)) {
            throw new WrongCall(Wording.quote(shortname)
                    + " is not a shortname. That is a letter and a letter or digit, such as VA.");
        }
        return Draft.fresh(
                ReportSystem.folder(catalog().system(system).filesFrom()) + "/files/"
                        + shortname.toUpperCase(Locale.ROOT) + ".yaml",
                "");
    }

    /** What is wrong with a draft, and what it would break in other definitions. */
    public List<Problem> problems(Draft draft) {
        return problems(draft, home);
    }

    private List<Problem> problems(Draft draft, DefinitionTexts beside) {
        requirePassword(draft.path());
        Problems query = new Problems();
        query.check(() -> requireAllowedQuery(draft));
        List<Problem> problems = query.all().isEmpty() ? DraftCheck.of(home, beside, draft) : query.all();
        if (problems.isEmpty() && draft.path().kind() == DefinitionPath.Kind.REPORT) {
            withoutWrites(draft);
        }
        if (problems.isEmpty() && draft.path().kind() == DefinitionPath.Kind.FILE) {
            file(draft);
        }
        if (problems.isEmpty()) {
            guard.accept(draft);
        }
        return problems;
    }

    /** Saves a draft that has no problems, and gives it with its new version. */
    public Draft save(Draft draft) {
        return store.save(draft, unused -> requireSound(draft));
    }

    /** Saves all the drafts or none. Each is checked as if those before it were saved. */
    public List<Draft> saveAll(List<Draft> drafts) {
        return store.saveAll(drafts, () -> {
            DefinitionTexts beside = home;
            for (Draft draft : drafts) {
                List<Problem> problems = problems(draft, beside);
                if (!problems.isEmpty()) {
                    throw new DefinitionException(problems);
                }
                beside = draft.over(beside);
            }
        });
    }

    /** The report that a sound draft describes. It changes no data, even on a variant that writes. */
    public Report report(Draft draft) {
        requireSound(draft, DefinitionPath.Kind.REPORT);
        return withoutWrites(draft);
    }

    /** The style that a sound draft describes. */
    public Style style(Draft draft) {
        requireSound(draft, DefinitionPath.Kind.STYLE);
        return new Styles(draft.over(home), home.folder()).at(draft.path().path());
    }

    /** The file that a draft describes, even if reports would no longer fit it. */
    public FileDefinition file(Draft draft) {
        requireKind(draft, DefinitionPath.Kind.FILE);
        requirePassword(draft.path());
        requireAllowedQuery(draft);
        FileDefinition file = DraftCheck.file(home, draft);
        if (file.isDerived()) {
            access.require(catalog().system(draft.path().system().orElseThrow()), file);
        }
        return file;
    }

    /** Refuses a designer who may not start the reports that a report reads as files. */
    public void requireReportsBeneath(Report report) {
        access.requireReports(report);
    }

    /** Gives a draft a password, or takes it away if the new one is empty. */
    public static Draft withPassword(Draft draft, String password) {
        YamlPath path = YamlPath.of("password");
        return draft.edit(yaml -> password.isEmpty()
                ? yaml.remove(path)
                : yaml.set(path, YamlValue.of(PasswordHash.of(password).hash())));
    }

    private void requireAllowedQuery(Draft draft) {
        if (!writesQueries && draft.path().kind() == DefinitionPath.Kind.FILE) {
            DraftCheck.requireNoNewQuery(home, draft);
        }
    }

    private Report withoutWrites(Draft draft) {
        Report report =
                new Catalog(draft.over(home)).report(DraftCheck.code(draft.path()), FileDefinition::withoutWrites);
        access.require(report);
        return report;
    }

    private void requireSound(Draft draft, DefinitionPath.Kind kind) {
        requireKind(draft, kind);
        requireSound(draft);
    }

    private void requireSound(Draft draft) {
        List<Problem> problems = problems(draft);
        if (!problems.isEmpty()) {
            throw new DefinitionException(problems);
        }
    }

    private static void requireKind(Draft draft, DefinitionPath.Kind kind) {
        if (draft.path().kind() != kind) {
            throw new WrongCall(
                    draft.path() + " does not define a " + kind.name().toLowerCase(Locale.ROOT) + ".");
        }
    }

    /** The hash is looked for in the saved text, so that a definition is protected even while it is broken. */
    void requirePassword(DefinitionPath path) {
        if (path.kind() == DefinitionPath.Kind.FILE || path.kind() == DefinitionPath.Kind.REPORT) {
            home.read(path.path()).stream()
                    .flatMap(String::lines)
                    .filter(line -> !line.stripLeading().startsWith("#"))
                    .flatMap(line -> PASSWORD.matcher(line).results())
                    .forEach(hash -> passwords.require(new PasswordHash(hash.group()), path.path()));
        }
    }
}
