package rapgen.ops.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.selector.PassedParameters;
import rapgen.config.selector.SelectorPath;
import rapgen.config.selector.Selectors;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.PasswordThrottle;
import rapgen.ops.users.Role;
import rapgen.problem.WrongCall;

/** The passwords on selector entries and reports. A browser's session remembers those of entries, and never a report's. */
@Component
public final class ReportPasswords {

    private static final int MOST_PASSWORDS = 10;

    private final Home home;
    private final PasswordThrottle throttle;
    private final Credentials credentials;
    private volatile @Nullable Selectors selectors;

    /** What stands before one report. */
    private record Guard(List<SelectorPath> ways, @Nullable PasswordHash ofReport) {
        boolean hasWay(Set<String> opened) {
            return ways.stream().anyMatch(way -> opened.containsAll(way.passwords()));
        }
    }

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

    /** The ways that the caller can go. There is at least one. */
    public List<SelectorPath> open(Caller caller, List<SelectorPath> ways, List<String> given) {
        return pass(caller, List.of(new Guard(ways, null)), given, ways);
    }

    /**
     * The ways to a report that the caller can go. Its own password has been given, and the caller could also start each
     * report that it reads as a file.
     */
    public List<SelectorPath> open(
            Caller caller, List<SelectorPath> ways, Report report, PassedParameters passed, List<String> given) {
        List<Guard> guards =
                new ArrayList<>(List.of(new Guard(ways, report.defaults().password())));
        guards.addAll(guardsBeneath(caller, report, passed).values());
        return pass(caller, guards, given, ways);
    }

    /** For each report beneath one, how many passwords it takes beyond those that a start along these ways has. */
    public Map<FunctionCode, Integer> countBeneath(
            Caller caller, List<SelectorPath> ways, Report report, PassedParameters passed) {
        Set<String> asked = new HashSet<>(ways.get(0).passwords());
        ways.forEach(way -> asked.retainAll(way.passwords()));
        Optional.ofNullable(report.defaults().password()).ifPresent(hash -> asked.add(hash.hash()));
        Map<FunctionCode, Integer> counts = new LinkedHashMap<>();
        guardsBeneath(caller, report, passed).forEach((inner, guard) -> {
            int before = asked.size();
            guard.ways().stream()
                    .map(way -> way.passwords().stream()
                            .filter(hash -> !asked.contains(hash) && !isUnlocked(caller, hash))
                            .toList())
                    .min(Comparator.comparingInt(List::size))
                    .ifPresent(asked::addAll);
            Optional.ofNullable(guard.ofReport()).ifPresent(hash -> asked.add(hash.hash()));
            counts.put(inner, asked.size() - before);
        });
        return counts;
    }

    private Map<FunctionCode, Guard> guardsBeneath(Caller caller, Report report, PassedParameters passed) {
        Map<FunctionCode, Guard> guards = new LinkedHashMap<>();
        for (Report inner : ReportInputs.of(report).reports()) {
            try {
                caller.user().require(Role.USER, inner.system().number());
            } catch (Forbidden e) {
                throw new Forbidden(
                        "report " + report.code() + " reads report " + inner.code() + ", and " + e.getMessage());
            }
            guards.put(
                    inner.code(),
                    new Guard(
                            selectors().waysTo(inner.code(), passed),
                            inner.defaults().password()));
        }
        return guards;
    }

    private static boolean isUnlocked(Caller caller, String hash) {
        return caller.credential().unlocked().contains(Credentials.digest(hash));
    }

    private List<SelectorPath> pass(Caller caller, List<Guard> guards, List<String> given, List<SelectorPath> ways) {
        Set<String> ofEntries = guards.stream()
                .flatMap(guard -> guard.ways().stream())
                .flatMap(way -> way.passwords().stream())
                .collect(Collectors.toSet());
        Set<String> ofReports = guards.stream()
                .flatMap(guard -> Stream.ofNullable(guard.ofReport()))
                .map(PasswordHash::hash)
                .collect(Collectors.toSet());
        Set<String> opened = ofEntries.stream()
                .filter(hash -> isUnlocked(caller, hash))
                .collect(Collectors.toCollection(HashSet::new));
        if (!ofReports.isEmpty() || !guards.stream().allMatch(guard -> guard.hasWay(opened))) {
            Set<String> all = new TreeSet<>(ofEntries);
            all.addAll(ofReports);
            Set<String> answered = answer(caller, all, given);
            if (caller.credential().kind() == Credentials.Kind.SESSION) {
                answered.stream()
                        .filter(hash -> ofEntries.contains(hash) && !opened.contains(hash))
                        .forEach(hash ->
                                credentials.noteUnlocked(caller.credential().id(), Credentials.digest(hash)));
            }
            opened.addAll(answered);
            if (!answered.containsAll(ofReports) || !guards.stream().allMatch(guard -> guard.hasWay(opened))) {
                throw guards.size() == 1 ? new PasswordNeeded(false) : PasswordNeeded.alsoBeneath();
            }
        }
        return ways.stream().filter(way -> opened.containsAll(way.passwords())).toList();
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
