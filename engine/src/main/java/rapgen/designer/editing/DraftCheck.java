package rapgen.designer.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.home.Home;
import rapgen.config.home.Source;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.catalog.HomeCheck;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.problem.Place;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.problem.WrongCall;

/** Checks a draft among the saved definitions. */
final class DraftCheck {
    private DraftCheck() {}

    /** The draft's own problems, and those of definitions that work without it. */
    static List<Problem> of(Home home, DefinitionTexts beside, Draft draft) {
        Problems problems = new Problems();
        problems.check(() -> {
            requireSize(draft);
            if (draft.path().kind() == DefinitionPath.Kind.FILE) {
                file(home, draft);
            }
            String own = draft.path().path();
            Set<String> broken = (draft.path().kind() == DefinitionPath.Kind.REPORT
                            ? ofReaders(home, home, code(draft.path()))
                            : affected(home, home, draft.path()))
                    .stream().map(problem -> problem.place().file()).collect(Collectors.toSet());
            affected(home, draft.over(beside), draft.path()).stream()
                    .filter(problem -> problem.place().file().equals(own)
                            || !(broken.contains(own)
                                    || broken.contains(problem.place().file())))
                    .forEach(problem -> problems.add(problem.place(), problem.message()));
        });
        return problems.all();
    }

    /** A query can call a database's functions, some of which read and write the server's files. */
    static void requireNoNewQuery(Home home, Draft draft) {
        requireSize(draft);
        String path = draft.path().path();
        Optional<List<String>> query = query(path, draft.text());
        if (query.isPresent()
                && Uses.savedFiles(home)
                        .filter(saved -> !hasTables(home, query.get().get(1))
                                || new DefinitionPath(saved)
                                        .system()
                                        .equals(draft.path().system()))
                        .noneMatch(saved -> home.read(saved)
                                .flatMap(text -> query(saved, text))
                                .equals(query))) {
            throw YamlFile.parseOpen(path, draft.text())
                    .placeOf("query")
                    .problem(
                            "a query, and the source that it runs in, are changed only in the file itself, or by an administrator of all systems. Here, name a table or a view.");
        }
    }

    /** Then another system's query is no way round that list. */
    private static boolean hasTables(Home home, String source) {
        return Optional.ofNullable(home.settings().sources().get(source))
                .map(Source::tables)
                .isPresent();
    }

    static FileDefinition file(Home home, Draft draft) {
        requireSize(draft);
        FileDefinition file =
                FileDefinitionReader.read(draft.path().shortname(), draft.path().path(), draft.text());
        if (!file.isDerived()) {
            return file;
        }
        Catalog catalog = new Catalog(draft.over(home));
        return catalog.file(catalog.system(draft.path().system().orElseThrow()), file.shortname());
    }

    static FunctionCode code(DefinitionPath report) {
        if (!report.fileName().matches("(0[1-9]|[1-9][0-9])[-_ .].*")) {
            throw Place.startOf(report.path())
                    .problem("a report's file name starts with its number, 01 to 99: 01-stock-list.yaml.");
        }
        return FunctionCode.start(
                report.system().orElseThrow(),
                Integer.parseInt(report.fileName().substring(0, 2)));
    }

    private static Optional<List<String>> query(String path, String text) {
        return new Problems()
                .attempt(() -> YamlFile.parseOpen(path, text))
                .flatMap(root -> root.optional("query", Entry::text)
                        .map(query -> List.of(
                                query, root.optional("source", Entry::text).orElse(""))));
    }

    private static void requireSize(Draft draft) {
        if (draft.text().length() > DefinitionStore.LARGEST) {
            throw Place.startOf(draft.path().path()).problem("a definition may be at most 1 MB.");
        }
    }

    /** The problems of the systems that may read a report as a file. */
    private static List<Problem> ofReaders(Home home, DefinitionTexts texts, FunctionCode report) {
        List<Integer> systems = Uses.savedFiles(home)
                .filter(path -> home.read(path).orElse("").contains(report.toString()))
                .flatMap(
                        path -> Uses.systemsWithFilesOf(
                                new Catalog(texts),
                                new DefinitionPath(path).system().orElseThrow())
                                .stream())
                .distinct()
                .toList();
        return systems.isEmpty() ? List.of() : HomeCheck.ofSystems(home, texts, systems);
    }

    private static List<Problem> affected(Home home, DefinitionTexts texts, DefinitionPath path) {
        Catalog catalog = new Catalog(texts);
        return switch (path.kind()) {
            case REPORT ->
                Stream.concat(
                                HomeCheck.ofReport(home, texts, code(path)).stream(),
                                ofReaders(home, texts, code(path)).stream())
                        .toList();
            case PRINTERS -> HomeCheck.ofSystems(home, texts, catalog.systemNumbers());
            case SYSTEM, FILE ->
                HomeCheck.ofSystems(
                        home,
                        texts,
                        Uses.systemsWithFilesOf(catalog, path.system().orElseThrow()));
            case STYLE -> StyleTrial.problems(home, texts);
            case TEXTS -> HomeCheck.ofTexts(texts, path.fileName());
            case SELECTOR, SCHEDULE ->
                throw new WrongCall(path + " is not a system, a file, a report or the printer table.");
        };
    }
}
