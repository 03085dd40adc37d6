package rapgen.scheduler.queue;

import org.jspecify.annotations.Nullable;

/** A checked job that is not yet in the queue. */
public record NewJob(
        JobSnapshot snapshot,
        String title,
        @Nullable Integer maxRunning,
        int wantedPort,
        int priority,
        boolean held,
        String startedBy,
        boolean abortable) {

    public NewJob abortable(boolean byStarter) {
        return new NewJob(snapshot, title, maxRunning, wantedPort, priority, held, startedBy, byStarter);
    }
}
