package rapgen.ops.designer.api;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.MenuFunction;
import rapgen.config.home.Home;
import rapgen.config.selector.Selectors;
import rapgen.definition.catalog.Catalog;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.CopyAndDelete;
import rapgen.designer.editing.Designer;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problem;
import rapgen.problem.Wording;
import rapgen.scheduler.schedule.Schedules;

/** Checks and saves definitions of every kind, and records who changed them. */
@Component
class DefinitionEditor {

    private final Home home;
    private final DesignerPasswords designerPasswords;
    private final Schedules schedules;
    private final Clock clock;

    DefinitionEditor(Home home, DesignerPasswords designerPasswords, Schedules schedules, Clock clock) {
        this.home = home;
        this.designerPasswords = designerPasswords;
        this.schedules = schedules;
        this.clock = clock;
    }

    Designer designer(Caller caller) {
        Designer designer = new Designer(
                home,
                designerPasswords.of(caller),
                system -> caller.user().require(Role.USER, system),
                draft -> DesignRights.requireWithinOwnSystems(caller, home, draft));
        if (caller.user().hasEverywhere(Role.ADMINISTRATOR)) {
            designer.allowQueries();
        }
        return designer;
    }

    Designer designer(Caller caller, int system) {
        caller.user().require(Role.DESIGNER, system);
        return designer(caller);
    }

    /** An empty draft if there is no such file. */
    Draft openOrStart(Designer designer, String path) {
        return home.read(new DefinitionPath(path).path()).isPresent() ? designer.open(path) : Draft.fresh(path, "");
    }

    List<Problem> problems(Designer designer, Draft draft) {
        try {
            return switch (draft.path().kind()) {
                case SELECTOR -> selectorProblems(draft);
                case SCHEDULE -> ScheduleTrial.problems(home, draft, clock.instant());
                default -> designer.problems(draft);
            };
        } catch (DefinitionException e) {
            return e.problems();
        }
    }

    /** The caller's right to it is for the route to check. */
    Draft save(Caller caller, Designer designer, Draft draft) {
        Draft saved = new DefinitionStore(home).save(draft, unused -> {
            List<Problem> problems = problems(designer, draft);
            if (!problems.isEmpty()) {
                throw new DefinitionException(problems);
            }
        });
        changed(caller, draft.version().equals(Draft.NEW) ? "created " : "changed ", draft.path());
        return saved;
    }

    /** Puts a file back as it was before a save, unless someone has changed it since. */
    void undo(Caller caller, Draft before, Draft saved) {
        DefinitionStore store = new DefinitionStore(home);
        try {
            if (before.version().equals(Draft.NEW)) {
                store.delete(saved, () -> {});
            } else {
                store.save(saved.withText(before.text()), unused -> {});
            }
            changed(caller, "took back the change of ", saved.path());
        } catch (Conflict changedSince) {
            // The later change may rely on this one.
        }
    }

    void delete(Caller caller, Designer designer, Draft opened) {
        switch (opened.path().kind()) {
            case SCHEDULE -> new DefinitionStore(home).delete(opened, () -> {});
            case SELECTOR -> new DefinitionStore(home).delete(opened, () -> requireNoEntryLeadsTo(opened.path()));
            default -> new CopyAndDelete(designer).delete(opened);
        }
        changed(caller, "deleted ", opened.path());
    }

    private void changed(Caller caller, String how, DefinitionPath path) {
        caller.did(how + path);
        if (path.kind() == DefinitionPath.Kind.SCHEDULE) {
            schedules.review();
        }
    }

    private void requireNoEntryLeadsTo(DefinitionPath selector) {
        List<String> users = Selectors.of(home, null)
                .entries()
                .filter(entry -> selector.shortname().equals(entry.selector()))
                .map(entry -> entry.place().file())
                .filter(file -> !file.equals(selector.path()))
                .distinct()
                .toList();
        if (!users.isEmpty()) {
            throw new Conflict(selector + " is in use. First remove its entry from " + Wording.list(users) + ".");
        }
    }

    private List<Problem> selectorProblems(Draft draft) {
        Selectors selectors = Selectors.of(draft.over(home), null);
        Catalog catalog = new Catalog(home);
        List<Problem> problems = new ArrayList<>(selectors.problems());
        selectors.entries().forEach(entry -> {
            FunctionCode code = entry.program();
            if (code != null
                    && code.function() == MenuFunction.START_REPORT
                    && !catalog.reportNumbers(code.system()).contains(code.report())) {
                problems.add(new Problem(entry.place(), "there is no report " + code + "."));
            }
        });
        // Of two files with one name, it may be the other that is blamed.
        List<Problem> before = Selectors.of(home, null).problems();
        return problems.stream()
                .filter(problem -> problem.place().file().equals(draft.path().path())
                        || (selectors.problems().contains(problem)
                                && before.stream().noneMatch(old -> old.place().equals(problem.place()))))
                .toList();
    }
}
