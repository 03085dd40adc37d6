package rapgen.ops.api;

import java.util.Map;
import org.springframework.stereotype.Component;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.scheduler.nodes.Bulletin;
import rapgen.spool.manager.SpoolManager;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolListener;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** A user reaches their own output, and an operator all that of their systems. */
@Component
final class SpoolAccess {

    private final SpoolManager spool;

    SpoolAccess(SpoolManager spool, SpoolStore store, EventStream events, Bulletin bulletin) {
        this.spool = spool;
        bulletin.on("printer", name -> events.tellOperators("printers"));
        bulletin.on("spool", id -> {
            if (events.hasReaders()) {
                SpoolEntry entry = spool.get(Long.parseLong(id));
                events.publish("spool", user -> sees(user, entry), () -> SpoolView.of(entry));
            }
        });
        bulletin.on(
                "spool-deleted",
                owner -> events.publish(
                        "reset", user -> user.name().equals(owner) || user.hasSomewhere(Role.OPERATOR), Map::of));
        store.listen(new SpoolListener() {
            @Override
            public void changed(SpoolEntry entry) {
                events.publish("spool", user -> sees(user, entry), () -> SpoolView.of(entry));
            }

            @Override
            public void deleted(SpoolEntry entry) {
                events.publish("spool", user -> sees(user, entry), () -> Map.of("id", entry.id(), "state", "deleted"));
            }

            @Override
            public void printerChanged(String name) {
                events.tellOperators("printers");
            }
        });
    }

    void requireVisible(long id, Caller caller) {
        if (!sees(caller.user(), spool.get(id))) {
            throw new Forbidden(
                    "spool file " + id + " is someone else's. Only an operator of its system can reach it.");
        }
    }

    /** For what undoes an operator's hold. */
    void requireOperator(long id, Caller caller) {
        requireVisible(id, caller);
        if (!operates(caller.user(), spool.get(id))) {
            throw new Forbidden("this needs the role operator in the spool file's system.");
        }
    }

    /** Printing a held file would release it. */
    void requirePrintable(long id, Caller caller) {
        requireVisible(id, caller);
        if (spool.get(id).state() == SpoolState.HELD) {
            requireOperator(id, caller);
        }
    }

    private static boolean sees(User user, SpoolEntry entry) {
        return user.name().equals(entry.owner()) || operates(user, entry);
    }

    private static boolean operates(User user, SpoolEntry entry) {
        return entry.system() == null ? user.hasEverywhere(Role.OPERATOR) : user.has(Role.OPERATOR, entry.system());
    }
}
