package rapgen.ops.start;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.selector.SelectorPath;
import rapgen.config.selector.Selectors;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.PasswordThrottle;
import rapgen.problem.WrongCall;

/** The passwords on selector entries and reports. A browser's session remembers those of entries, and never a report's. */
@Component
public final class ReportPasswords {

    private static final int MOST_PASSWORDS = 10;

    private final Home home;
    private final PasswordThrottle throttle;
    private final Credentials credentials;
    private volatile @Nullable Selectors selectors;

    ReportPasswords(Home home, PasswordThrottle throttle, Credentials credentials) {
        this.home = home;
        this.throttle = throttle;
        this.credentials = credentials;
    }

    /** The selectors as their files stand now. */
    public Selectors selectors() {
        Selectors now = Selectors.of(home, selectors);
        selectors = now;
        return now;
    }

    /** The ways that the caller can go. There is at least one, and the report's own password has been given. */
    public List<SelectorPath> open(
            Caller caller, List<SelectorPath> ways, @Nullable PasswordHash ofReport, List<String> given) {
        Set<String> opened = ways.stream()
                .flatMap(way -> way.passwords().stream())
                .filter(hash -> caller.credential().unlocked().contains(Credentials.digest(hash)))
                .collect(Collectors.toCollection(HashSet::new));
        if (ofReport != null || ways.stream().noneMatch(way -> opened.containsAll(way.passwords()))) {
            Set<String> ofEntries =
                    ways.stream().flatMap(way -> way.passwords().stream()).collect(Collectors.toSet());
            Set<String> all = new TreeSet<>(ofEntries);
            Optional.ofNullable(ofReport).ifPresent(hash -> all.add(hash.hash()));
            Set<String> answered = answer(caller, all, given);
            if (caller.credential().kind() == Credentials.Kind.SESSION) {
                answered.stream()
                        .filter(hash -> ofEntries.contains(hash) && !opened.contains(hash))
                        .forEach(hash ->
                                credentials.noteUnlocked(caller.credential().id(), Credentials.digest(hash)));
            }
            opened.addAll(answered);
            if (ofReport != null && !answered.contains(ofReport.hash())) {
                throw new PasswordNeeded(false);
            }
        }
        List<SelectorPath> open =
                ways.stream().filter(way -> opened.containsAll(way.passwords())).toList();
        if (open.isEmpty()) {
            throw new PasswordNeeded(false);
        }
        return open;
    }

    /** Every password that is given must fit, so that a right one cannot carry guesses along. */
    private Set<String> answer(Caller caller, Set<String> hashes, List<String> given) {
        if (given.size() > MOST_PASSWORDS || given.stream().anyMatch(Objects::isNull)) {
            throw new WrongCall("give at most " + MOST_PASSWORDS + " passwords, each as text.");
        }
        Set<String> answered = new HashSet<>();
        BooleanSupplier allFit = () -> given.stream().allMatch(password -> {
            List<String> fitting = hashes.stream()
                    .filter(hash -> new PasswordHash(hash).matches(password))
                    .toList();
            answered.addAll(fitting);
            return !fitting.isEmpty();
        });

        if (!given.isEmpty() && !throttle.attempt("user " + caller.name(), hashes.toString(), allFit)) {
            caller.did("gave a wrong password for a report or selector entry");
            throw new PasswordNeeded(true);
        }
        return answered;
    }
}
