package rapgen.designer.editing;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.style.Styles;
import rapgen.config.system.ReportSystem;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Conflict;
import rapgen.problem.WrongCall;

/** Function 05, for reports, files and systems. A copy overwrites nothing, and what is in use is not deleted. */
public final class CopyAndDelete {
    private final Designer designer;
    private final DefinitionStore store;
    private final Uses uses;

    public CopyAndDelete(Designer designer) {
        this.designer = designer;
        this.store = new DefinitionStore(designer.home());
        this.uses = new Uses(designer.home());
    }

    /** The copy keeps the report's name, unless it is given a new one. */
    public Draft copyReport(Draft report, int toSystem, int toNumber, @Nullable String name) {
        if (designer.catalog().reportNumbers(toSystem).contains(toNumber)) {
            throw new Conflict("there is already a " + designer.catalog().reportPath(toSystem, toNumber)
                    + ". Choose a free number, or delete it first.");
        }
        String ending = name == null ? report.path().fileName().substring(2) : ".yaml";
        Draft copy = Draft.fresh(
                ReportSystem.folder(toSystem) + "/reports/" + FunctionCode.twoDigits(toNumber) + ending, report.text());
        return designer.save(
                name == null ? copy : copy.edit(yaml -> yaml.set(YamlPath.of("name"), YamlValue.of(name))));
    }

    public Draft copyFile(Draft file, int toSystem, String toShortname) {
        return designer.save(designer.newFile(toSystem, toShortname).withText(file.text()));
    }

    /** The copies keep their passwords, so none is asked for. */
    public void copySystem(int from, int to) {
        store.copySystem(from, to);
    }

    /** Deletes the report, file or style that was opened. */
    public void delete(Draft opened) {
        DefinitionPath path = opened.path();
        designer.requirePassword(path);
        store.delete(
                opened,
                () -> requireUnused(
                        path.path(),
                        switch (path.kind()) {
                            case REPORT ->
                                uses.ofReport(
                                        DraftCheck.code(path).system(),
                                        DraftCheck.code(path).report());
                            case FILE -> uses.ofFile(path);
                            case STYLE -> uses.ofStyle(path);
                            default -> throw new WrongCall(path + " is not a report, a file or a style.");
                        }));
    }

    /** Deletes a font, a picture or a PDF of the styles. */
    public void deleteStyleFile(String name) {
        store.deleteStyleFile(name, () -> requireUnused(Styles.FOLDER + "/" + name, uses.ofStyleFile(name)));
    }

    /** Deletes a system with its file definitions and reports. Data files stay. */
    public void deleteSystem(int number) {
        store.deleteSystem(number, () -> {
            store.definitionsOf(number).forEach(path -> designer.requirePassword(new DefinitionPath(path)));
            requireUnused(ReportSystem.folder(number), uses.ofSystem(number));
        });
    }

    private static void requireUnused(String what, List<Uses.Use> users) {
        if (!users.isEmpty()) {
            throw new Conflict(what + " is in use. Change these first:"
                    + users.stream().map(use -> "\n  " + use).collect(Collectors.joining()));
        }
    }
}
