package rapgen.scheduler.queue;

import java.util.Arrays;
import java.util.Locale;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Where a job is. {@link JobTransition} has the ways between the states. */
public enum JobState {
    QUEUED,
    HELD,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public static JobState parse(String text) {
        return Arrays.stream(values())
                .filter(state -> state.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new WrongCall("there is no state " + Wording.quote(text) + ". Known: "
                        + Wording.list(
                                Arrays.stream(values()).map(JobState::toString).toList()) + "."));
    }

    public boolean hasEnded() {
        return compareTo(RUNNING) > 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
