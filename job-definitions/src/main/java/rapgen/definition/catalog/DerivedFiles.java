package rapgen.definition.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import rapgen.config.code.FunctionCode;
import rapgen.config.system.ReportSystem;
import rapgen.config.yaml.Section;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.report.InnerReport;
import rapgen.definition.report.Report;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;
import rapgen.problem.WrongCall;

/** Looks up the report or the members behind a file, and refuses circles and nesting that is too deep. */
final class DerivedFiles {
    /** How many unions and reports may be read one through the other. */
    static final int DEEPEST = 8;

    private final Catalog catalog;

    /** What is being read just now, from the outside in. */
    private final List<Step> trail = new ArrayList<>();

    /** For each definition that is read, by its path, the most derived files on a way down from it. */
    private final Map<String, Integer> depths = new HashMap<>();

    private static final class Step {
        final String path;
        final String name;
        final boolean isFile;
        int depthBeneath;

        Step(String path, String name, boolean isFile) {
            this.path = path;
            this.name = name;
            this.isFile = isFile;
        }
    }

    DerivedFiles(Catalog catalog) {
        this.catalog = catalog;
    }

    Report report(FunctionCode code, String path, Supplier<Report> reading) {
        return along(new Step(path, "report " + code, false), reading);
    }

    /** {@code root} gives problems their places. */
    FileDefinition linked(ReportSystem system, FileDefinition file, String path, Section root) {
        return along(new Step(path, "file " + file.shortname(), true), () -> {
            DerivedFields fields = new DerivedFields(file, root);
            if (file.storage() instanceof Storage.OfReport storage) {
                Report report = at(root.placeOf("report"), () -> catalog.report(storage.code()));
                fields.checkAgainst(report, storage.level());
                return file.with(new Storage.OfReport(storage.code(), storage.level(), new InnerReport(report)));
            }
            List<String> shortnames = ((Storage.Union) file.storage()).shortnames();
            List<FileDefinition> members = shortnames.stream()
                    .map(shortname -> at(root.placeOf("files"), () -> catalog.file(system, shortname)))
                    .toList();
            fields.checkAgainst(members);
            return file.with(new Storage.Union(shortnames, members));
        });
    }

    /** Counts a definition as read by the one at hand. The catalog reads each only once, however often it is used. */
    void use(String path) {
        int depth = depths.getOrDefault(path, 0);
        requireRoom(depth);
        if (!trail.isEmpty()) {
            Step user = trail.get(trail.size() - 1);
            user.depthBeneath = Math.max(user.depthBeneath, depth);
        }
    }

    private <T> T along(Step step, Supplier<T> reading) {
        requireNoCircle(step);
        requireRoom(step.isFile ? 1 : 0);
        trail.add(step);
        try {
            T read = reading.get();
            depths.put(step.path, step.depthBeneath + (step.isFile ? 1 : 0));
            return read;
        } finally {
            trail.remove(trail.size() - 1);
        }
    }

    private void requireNoCircle(Step next) {
        List<String> circle = trail.stream()
                .dropWhile(step -> !step.path.equals(next.path))
                .map(step -> step.name)
                .toList();
        if (!circle.isEmpty()) {
            throw Place.startOf(trail.get(trail.size() - 1).path)
                    .problem("this is a circle: " + String.join(" reads ", circle) + " reads " + next.name
                            + ". Let one of them read another file.");
        }
    }

    private void requireRoom(int more) {
        if (trail.stream().filter(step -> step.isFile).count() + more > DEEPEST) {
            throw Place.startOf(trail.get(0).path)
                    .problem(
                            "unions and reports that are read as files are nested more than " + DEEPEST + " deep: "
                                    + String.join(
                                            " reads ",
                                            trail.stream()
                                                    .map(step -> step.name)
                                                    .toList())
                                    + ", and so on. Join two of the steps, or deliver one report to a folder and read its file.");
        }
    }

    private static <T> T at(Place place, Supplier<T> lookup) {
        try {
            return lookup.get();
        } catch (DefinitionException placed) {
            throw placed;
        } catch (WrongCall | IllegalArgumentException e) {
            throw place.problem(String.valueOf(e.getMessage()));
        }
    }
}
