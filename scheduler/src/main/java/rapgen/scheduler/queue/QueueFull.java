package rapgen.scheduler.queue;

import rapgen.config.home.Settings;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.Wording;

/** The queue has reached its limit. */
public final class QueueFull extends RunFailure {
    QueueFull(int limit) {
        super("the queue is full: " + Wording.count(limit, "job")
                + " are waiting. Try again later, or raise queue-length under \"limits\" in " + Settings.FILE + ".");
    }
}
