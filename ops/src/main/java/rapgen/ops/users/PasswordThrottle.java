package rapgen.ops.users;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * Slows the guessing of passwords. After a few wrong ones, each further try must wait twice as long as the one before.
 * A try counts as wrong until it has proved right, so that many at once gain nothing.
 */
public final class PasswordThrottle {

    private static final int FREE_FOR_ONE_TARGET = 5;
    private static final int FREE_FOR_MANY = 50;
    private static final int MOST_REMEMBERED = 100_000;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration FORGOTTEN_AFTER = Duration.ofHours(1);

    private final Clock clock;
    private final Map<String, Tries> tries = new LinkedHashMap<>(16, 0.75f, true);

    private record Tries(int wrong, Instant last) {}

    /** The next try must wait. */
    public static final class TooSoon extends WrongCall {

        private final long seconds;

        TooSoon(long seconds) {
            super("too many wrong passwords. Try again in " + Wording.count(seconds, "second") + ".");
            this.seconds = seconds;
        }

        public long seconds() {
            return seconds;
        }
    }

    public PasswordThrottle(Clock clock) {
        this.clock = clock;
    }

    /** Tries a password, unless this guesser, this target or the two together have had too many. */
    public boolean attempt(String guesser, String target, BooleanSupplier check) {
        String aim = Credentials.digest(target);
        Map<String, Integer> free =
                Map.of(guesser + " at " + aim, FREE_FOR_ONE_TARGET, "by " + guesser, FREE_FOR_MANY, aim, FREE_FOR_MANY);
        begin(free);
        boolean right = check.getAsBoolean();
        if (right) {
            forgive(free);
        }
        return right;
    }

    private synchronized void begin(Map<String, Integer> free) {
        Instant now = clock.instant();
        free.forEach((key, allowed) -> {
            tries.computeIfPresent(
                    key, (same, known) -> known.last().plus(FORGOTTEN_AFTER).isBefore(now) ? null : known);
            Tries known = tries.get(key);
            if (known != null && known.wrong() >= allowed) {
                long seconds = Math.min(LONGEST_WAIT.toSeconds(), 2L << Math.min(20, known.wrong() - allowed));
                Duration left = Duration.between(now, known.last().plusSeconds(seconds));
                if (left.toMillis() > 0) {
                    throw new TooSoon((left.toMillis() + 999) / 1000);
                }
            }
        });
        free.keySet()
                .forEach(key -> tries.merge(key, new Tries(1, now), (known, one) -> new Tries(known.wrong() + 1, now)));
        for (Iterator<String> oldest = tries.keySet().iterator(); tries.size() > MOST_REMEMBERED; oldest.remove()) {
            oldest.next();
        }
    }

    private synchronized void forgive(Map<String, Integer> free) {
        free.forEach((key, allowed) -> tries.computeIfPresent(
                key,
                (same, known) -> allowed == FREE_FOR_ONE_TARGET || known.wrong() <= 1
                        ? null
                        : new Tries(known.wrong() - 1, known.last())));
    }
}
