package rapgen.ops.designer.api;

import rapgen.designer.drafts.DefinitionPath;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;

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

    static void requireAdministrator(Caller caller) {
        if (!caller.user().hasEverywhere(Role.ADMINISTRATOR)) {
            throw new Forbidden("this needs the role administrator in all systems. Ask an administrator.");
        }
    }
}
