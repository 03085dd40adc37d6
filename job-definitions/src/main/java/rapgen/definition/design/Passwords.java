package rapgen.definition.design;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rapgen.config.password.PasswordHash;
import rapgen.config.problem.WrongCall;

/** The passwords that a designer has given. Keep one while they work: it remembers which hashes they match. */
public final class Passwords {
    private final List<String> given;
    private final Map<PasswordHash, Boolean> matched = new ConcurrentHashMap<>();

    /** A password is missing. A page asks for it, and tries again. */
    public static final class Needed extends WrongCall {
        Needed(String message) {
            super(message);
        }
    }

    public Passwords(List<String> given) {
        this.given = List.copyOf(given);
    }

    public static Passwords none() {
        return new Passwords(List.of());
    }

    void require(@Nullable PasswordHash hash, String owner) {
        if (hash != null
                && !matched.computeIfAbsent(hash, unseen -> given.stream().anyMatch(unseen::matches))) {
            throw new Needed(owner + " has a password"
                    + (given.isEmpty() ? ". Give it to go on." : ", and it is not one that was given."));
        }
    }
}
