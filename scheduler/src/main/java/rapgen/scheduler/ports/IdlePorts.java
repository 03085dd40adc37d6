package rapgen.scheduler.ports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * The ports of this node that wait for a job. A change of the queue leads to one look for all of them, and only those
 * for which it finds a job are called.
 */
final class IdlePorts {

    /** By index. The port that has waited longest is first, so one whose claims are refused keeps no job from the others. */
    private final Map<Integer, CompletableFuture<Long>> waiting = new LinkedHashMap<>();

    private long changes;
    private boolean lookIsDue;
    private boolean closed;

    /** Says that a job may have become free to start. */
    synchronized void changed() {
        changes++;
        askForLook();
    }

    /**
     * Waits until a port is called, and gives the number of changes up to then. The port brings that number back, so a
     * change between its claim and its next wait is not lost.
     */
    long awaitCall(int index, long seen) {
        CompletableFuture<Long> call = new CompletableFuture<>();
        synchronized (this) {
            if (closed) {
                return changes;
            }
            waiting.put(index, call);
            if (changes != seen) {
                askForLook();
            }
        }
        return call.join();
    }

    /** Waits until a look is due, and gives the ports that it is for. */
    synchronized List<Integer> awaitLook() {
        while (!lookIsDue && !closed) {
            try {
                wait();
            } catch (InterruptedException e) {
                // The flag is left clear on purpose: an interrupt inside embedded H2 can close the database.
            }
        }
        lookIsDue = false;
        return new ArrayList<>(waiting.keySet());
    }

    synchronized void call(int index) {
        CompletableFuture<Long> call = waiting.remove(index);
        if (call != null) {
            call.complete(changes);
        }
    }

    /** Ends every wait, now and from now on. */
    synchronized void close() {
        closed = true;
        List.copyOf(waiting.keySet()).forEach(this::call);
        notifyAll();
    }

    private void askForLook() {
        if (!waiting.isEmpty()) {
            lookIsDue = true;
            notifyAll();
        }
    }
}
