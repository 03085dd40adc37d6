package rapgen.spool.store;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listeners. One that fails keeps neither the others nor the change from going on. */
final class SpoolEvents {
    private static final Logger LOG = LoggerFactory.getLogger(SpoolEvents.class);

    private final List<SpoolListener> listeners = new CopyOnWriteArrayList<>();
    private final List<DeliveryWatcher> watchers = new CopyOnWriteArrayList<>();

    void add(DeliveryWatcher watcher) {
        watchers.add(watcher);
    }

    /** A watcher that fails within the transaction undoes it. */
    Runnable changing(SpoolEntry entry, DeliveryState outcome, boolean deleted) {
        List<Runnable> afterwards = watchers.stream()
                .map(watcher -> watcher.changing(entry, outcome, deleted))
                .toList();
        return () -> afterwards.forEach(SpoolEvents::guarded);
    }

    void add(SpoolListener listener) {
        listeners.add(listener);
    }

    void tell(Consumer<SpoolListener> event) {
        listeners.forEach(listener -> guarded(() -> event.accept(listener)));
    }

    private static void guarded(Runnable telling) {
        try {
            telling.run();
        } catch (RuntimeException e) {
            LOG.warn("A listener of the spool failed.", e);
        }
    }
}
