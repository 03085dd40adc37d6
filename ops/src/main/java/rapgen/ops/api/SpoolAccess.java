package rapgen.ops.api;

import org.springframework.stereotype.Component;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.spool.manager.SpoolManager;
import rapgen.spool.store.SpoolEntry;

/** A user reaches their own output, and an operator all that of their systems. */
@Component
final class SpoolAccess {

    private final SpoolManager spool;

    SpoolAccess(SpoolManager spool) {
        this.spool = spool;
    }

    void requireVisible(long id, Caller caller) {
        visible(id, caller);
    }

    /** For what undoes an operator's hold. */
    void requireOperator(long id, Caller caller) {
        requireOperator(visible(id, caller), caller);
    }

    /** Printing a held file would release it. */
    void requirePrintable(long id, Caller caller) {
        SpoolEntry entry = visible(id, caller);
        if (entry.awaitsOperator()) {
            requireOperator(entry, caller);
        }
    }

    private SpoolEntry visible(long id, Caller caller) {
        SpoolEntry entry = spool.get(id);
        if (!sees(caller.user(), entry)) {
            throw new Forbidden(
                    "spool file " + id + " is someone else's. Only an operator of its system can reach it.");
        }
        return entry;
    }

    private static void requireOperator(SpoolEntry entry, Caller caller) {
        if (!operates(caller.user(), entry)) {
            throw new Forbidden("this needs the role operator in the spool file's system.");
        }
    }

    static boolean sees(User user, SpoolEntry entry) {
        return user.name().equals(entry.owner()) || operates(user, entry);
    }

    private static boolean operates(User user, SpoolEntry entry) {
        return entry.system() == null ? user.hasEverywhere(Role.OPERATOR) : user.has(Role.OPERATOR, entry.system());
    }
}
