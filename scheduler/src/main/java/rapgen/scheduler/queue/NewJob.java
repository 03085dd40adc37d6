package rapgen.scheduler.queue;

import org.jspecify.annotations.Nullable;
import rapgen.definition.report.Retry;

/** A checked job that is not yet in the queue. */
public record NewJob(
        JobQueueRecord snapshot,
        String title,
        @Nullable Integer maxRunning,
        Retry retry,
        int wantedPort,
        int priority,
        boolean held,
        String startedBy,
        boolean abortable) {

    public NewJob abortable(boolean byStarter) {
        return new NewJob(snapshot, title, maxRunning, retry, wantedPort, priority, held, startedBy, byStarter);
    }

    public NewJob with(Retry other) {
        return new NewJob(snapshot, title, maxRunning, other, wantedPort, priority, held, startedBy, abortable);
    }
}
