package rapgen.spool.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BackOffTest {
    @Test
    void the_pause_doubles_until_tries_are_still_under_thirty_seconds_apart() {
        AtomicLong seconds = new AtomicLong();
        BackOff backOff = new BackOff(() -> TimeUnit.SECONDS.toNanos(seconds.get()));
        List<Long> pauses = new ArrayList<>();
        for (int tries = 0; tries < 100; tries++) {
            long failedAt = seconds.get();
            backOff.failed();
            while (!backOff.isDue()) {
                seconds.incrementAndGet();
            }
            pauses.add(seconds.get() - failedAt);
        }

        assertThat(pauses).startsWith(1L, 2L, 4L, 8L).isSorted().allMatch(pause -> pause + 10 < 30);
    }
}
