package rapgen.scheduler.queue;

import rapgen.config.home.Settings;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** The queue has reached its limit. */
public final class QueueFull extends RunFailure {
    QueueFull(int limit) {
        super("the queue is full: " + Wording.count(limit, "job")
                + " are waiting. Try again later, or raise queue-length under \"limits\" in " + Settings.FILE + ".");
    }
}
