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

    void add(SpoolListener listener) {
        listeners.add(listener);
    }

    void tell(Consumer<SpoolListener> event) {
        for (SpoolListener listener : listeners) {
            try {
                event.accept(listener);
            } catch (RuntimeException e) {
                LOG.warn("A listener of the spool failed.", e);
            }
        }
    }
}
