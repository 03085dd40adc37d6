package rapgen.ops.api;

import java.util.Map;
import org.springframework.stereotype.Component;
import rapgen.ops.users.Role;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Topic;
import rapgen.spool.manager.SpoolManager;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolListener;
import rapgen.spool.store.SpoolStore;

/** Tells the event stream's readers what happens to spool files and printers, on this node and on others. */
@Component
final class SpoolEventRelay implements SpoolListener {
    private final EventStream events;

    SpoolEventRelay(SpoolManager spool, SpoolStore store, EventStream events, ClusterNotices notices) {
        this.events = events;
        notices.on(Topic.PRINTER, this::printerChanged);
        notices.on(Topic.SPOOL, id -> {
            if (events.hasReaders()) {
                changed(spool.get(Long.parseLong(id)));
            }
        });
        notices.on(
                Topic.SPOOL_DELETED,
                owner -> events.publish(
                        EventName.RESET,
                        user -> user.name().equals(owner) || user.hasSomewhere(Role.OPERATOR),
                        Map::of));
        store.listen(this);
    }

    @Override
    public void changed(SpoolEntry entry) {
        events.publish(EventName.SPOOL, user -> SpoolAccess.sees(user, entry), () -> SpoolView.of(entry));
    }

    @Override
    public void deleted(SpoolEntry entry) {
        events.publish(
                EventName.SPOOL,
                user -> SpoolAccess.sees(user, entry),
                () -> Map.of("id", entry.id(), "state", "deleted"));
    }

    @Override
    public void printerChanged(String name) {
        events.tellOperators(EventName.PRINTERS);
    }
}
