package rapgen.ops.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PasswordThrottleTest {

    private Instant now = Instant.EPOCH;

    private final PasswordThrottle throttle = new PasswordThrottle(new Clock() {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    });

    private int guessesInADay(IntFunction<String> guesser, IntFunction<String> target) {
        int made = 0;
        while (now.isBefore(Instant.EPOCH.plus(Duration.ofDays(1)))) {
            try {
                throttle.attempt(guesser.apply(made), target.apply(made), () -> false);
                made++;
            } catch (PasswordThrottle.TooSoon e) {
                now = now.plusSeconds(e.seconds());
            }
        }
        return made;
    }

    @Test
    void five_tries_are_free_and_then_even_the_right_password_must_wait() {
        IntStream.range(0, 5).forEach(i -> throttle.attempt("here", "ida", () -> false));

        assertThatThrownBy(() -> throttle.attempt("here", "ida", () -> true)).hasMessageContaining("2 seconds");
        assertThat(throttle.attempt("elsewhere", "ida", () -> true)).isTrue();
        now = now.plusSeconds(2);
        assertThat(throttle.attempt("here", "ida", () -> true)).isTrue();
        assertThat(throttle.attempt("here", "ida", () -> false)).isFalse();
    }

    @Test
    void many_addresses_get_one_guess_in_five_minutes_at_one_user() {
        assertThat(guessesInADay(i -> "address " + i, i -> "ida")).isBetween(288, 288 + 60);
    }

    @Test
    void one_address_gets_one_guess_in_five_minutes_at_many_users() {
        assertThat(guessesInADay(i -> "here", i -> "user " + i)).isBetween(288, 288 + 60);
    }

    @Test
    void right_passwords_are_never_slowed() {
        assertThat(IntStream.range(0, 500).allMatch(i -> throttle.attempt("here", "ida", () -> true)))
                .isTrue();
    }
}
