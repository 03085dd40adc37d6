package rapgen.spool.dispatch;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/** When to try again: after a second, then twice as long each time. */
final class BackOff {
    /** With the ten seconds that a connection may take, tries start less than 30 s apart. */
    static final Duration LONGEST = Duration.ofSeconds(15);

    private static final Duration FIRST = Duration.ofSeconds(1);

    private final LongSupplier nanos;
    private Duration pause = Duration.ZERO;
    private long failedAt;

    BackOff(LongSupplier nanos) {
        this.nanos = nanos;
    }

    void failed() {
        pause = pause.isZero() ? FIRST : Collections.min(List.of(pause.multipliedBy(2), LONGEST));
        failedAt = nanos.getAsLong();
    }

    /** For a failure that the next try would only repeat, at the cost of another file. */
    void rest(Duration atLeast) {
        pause = Collections.max(List.of(atLeast, LONGEST));
        failedAt = nanos.getAsLong();
    }

    void reset() {
        pause = Duration.ZERO;
    }

    boolean isDue() {
        return pause.isZero() || nanos.getAsLong() - failedAt >= pause.toNanos();
    }
}
