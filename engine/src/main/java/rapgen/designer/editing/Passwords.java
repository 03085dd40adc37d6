package rapgen.designer.editing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rapgen.config.password.PasswordHash;
import rapgen.problem.WrongCall;

/** The passwords that a designer has given. Keep one while they work: it remembers which hashes they match. */
public final class Passwords {

    private final Predicate<PasswordHash> known;
    private final boolean anyGiven;
    private final Map<PasswordHash, Boolean> matched = new ConcurrentHashMap<>();

    /** A password is missing. A page asks for it, and tries again. */
    public static final class Needed extends WrongCall {
        Needed(String message) {
            super(message);
        }
    }

    public Passwords(List<String> given) {
        this(hash -> given.stream().anyMatch(hash::matches), !given.isEmpty());
    }

    /** The predicate tells whether the designer knows a hash's password. */
    public Passwords(Predicate<PasswordHash> known, boolean anyGiven) {
        this.known = known;
        this.anyGiven = anyGiven;
    }

    public static Passwords none() {
        return new Passwords(List.of());
    }

    /** The owner is what the message names. */
    public void require(@Nullable PasswordHash hash, String owner) {
        if (hash != null && !matched.computeIfAbsent(hash, known::test)) {
            throw new Needed(owner + " has a password"
                    + (anyGiven ? ", and it is not one that was given." : ". Give it to go on."));
        }
    }
}
