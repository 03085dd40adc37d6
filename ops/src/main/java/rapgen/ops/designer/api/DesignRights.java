package rapgen.ops.designer.api;

import java.util.Set;
import rapgen.config.home.Home;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.Catalog;
import rapgen.designer.data.SharedWrites;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.Draft;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.problem.NotFound;

/** Who may change which definition. */
public final class DesignRights {

    private DesignRights() {}

    /** Selectors and schedules span systems, so designers only add and remove their own reports there. */
    public static DefinitionPath require(Caller caller, String path) {
        DefinitionPath checked = new DefinitionPath(path);
        switch (checked.kind()) {
            case FILE, REPORT ->
                caller.user().require(Role.DESIGNER, checked.system().orElseThrow());
            case SYSTEM ->
                caller.user().require(Role.ADMINISTRATOR, checked.system().orElseThrow());
            case PRINTERS, TEXTS, SELECTOR, SCHEDULE, STYLE -> requireAdministrator(caller);
        }
        return checked;
    }

    /** The units as one of the caller's systems sees them that may use a unit. Refuses a unit that none may. */
    static LogicalUnits units(Caller caller, Home home, int unit) {
        return units(caller, home.settings().units(), unit);
    }

    static LogicalUnits units(Caller caller, LogicalUnits all, int unit) {
        if (unit < 0 || unit >= LogicalUnits.COUNT) {
            throw new NotFound("the logical units are 0 to 9.");
        }
        Set<Integer> own = caller.user().systemsOf(Role.DESIGNER);
        if (own == null) {
            return all;
        }
        return all.seenBy(own.stream()
                .filter(all.openTo(unit)::admits)
                .min(Integer::compare)
                .orElseThrow(() -> new Forbidden(
                        "unit " + unit + " is not open to your systems. Choose another, or ask an administrator.")));
    }

    /** Refuses a sound draft by which someone who is limited to some systems would reach beyond them. */
    static void requireWithinOwnSystems(Caller caller, Home home, Draft draft) {
        Set<Integer> own = caller.user().systemsOf(Role.DESIGNER);
        DefinitionPath.Kind kind = draft.path().kind();
        if (kind == DefinitionPath.Kind.SYSTEM) {
            int system = draft.path().system().orElseThrow();
            int from = new Catalog(draft.over(home)).filesFrom(system);
            if (from != system && from != new Catalog(home).filesFrom(system)) {
                caller.user().require(Role.ADMINISTRATOR, from);
            }
        }
        if (own != null && (kind == DefinitionPath.Kind.SYSTEM || kind == DefinitionPath.Kind.FILE)) {
            new SharedWrites(home, own).addedBy(draft).ifPresent(DesignRights::refuseWriting);
        }
    }

    /** A copy sets {@code files-from} and adds variants as its original has them. */
    static void requireMayCopy(Caller caller, Home home, int system) {
        caller.user().require(Role.DESIGNER, system);
        int from = new Catalog(home).filesFrom(system);
        if (from != system) {
            caller.user().require(Role.ADMINISTRATOR, from);
        }
        Set<Integer> own = caller.user().systemsOf(Role.DESIGNER);
        if (own != null) {
            new SharedWrites(home, own).addedByCopyOf(system).ifPresent(DesignRights::refuseWriting);
        }
    }

    private static void refuseWriting(UnitFile file) {
        throw new Forbidden("other systems share unit " + file.unit() + ", so only a designer of all of them can add or"
                + " change a variant that writes " + file + ". Ask an administrator for a unit of your own.");
    }

    static void requireAdministrator(Caller caller) {
        if (!caller.user().hasEverywhere(Role.ADMINISTRATOR)) {
            throw new Forbidden("this needs the role administrator in all systems. Ask an administrator.");
        }
    }
}
