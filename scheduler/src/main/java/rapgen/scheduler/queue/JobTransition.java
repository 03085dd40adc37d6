package rapgen.scheduler.queue;

import static java.util.stream.Collectors.joining;
import static rapgen.scheduler.queue.JobState.CANCELLED;
import static rapgen.scheduler.queue.JobState.DONE;
import static rapgen.scheduler.queue.JobState.FAILED;
import static rapgen.scheduler.queue.JobState.HELD;
import static rapgen.scheduler.queue.JobState.QUEUED;
import static rapgen.scheduler.queue.JobState.RUNNING;

import java.util.List;
import java.util.stream.Stream;

/** Every way in which a job's state can change: to which state, and from which. {@link JobChanges} makes its SQL from this. */
@SuppressWarnings("ImmutableEnumChecker")
public enum JobTransition {
    START(RUNNING, QUEUED),
    HOLD(HELD, QUEUED),
    RELEASE(QUEUED, HELD),
    CANCEL_WAITING(CANCELLED, QUEUED, HELD),
    FINISH(DONE, RUNNING),
    FAIL(FAILED, RUNNING),
    CANCEL_RUNNING(CANCELLED, RUNNING),
    /** Its server has stopped or gone, or it waits for its next try. */
    PUT_BACK(QUEUED, RUNNING),
    RETRY(QUEUED, FAILED, CANCELLED),
    HOLD_AFTER_RESTORE(HELD, QUEUED, RUNNING);

    private final JobState to;
    private final List<JobState> from;

    JobTransition(JobState to, JobState... from) {
        this.to = to;
        this.from = List.of(from);
    }

    /** The one by which an attempt ends in a state. */
    static JobTransition ending(JobState state) {
        return Stream.of(FINISH, FAIL, CANCEL_RUNNING)
                .filter(each -> each.to == state)
                .findFirst()
                .orElseThrow();
    }

    public boolean isAllowedFrom(JobState state) {
        return from.contains(state);
    }

    String assignment() {
        return "state = '" + to.name() + "'";
    }

    String guard() {
        return from.stream().map(JobState::name).collect(joining("', '", "state IN ('", "')"));
    }
}
