package rapgen.config.selector;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionTexts;
import rapgen.problem.DefinitionException;
import rapgen.problem.NotFound;
import rapgen.problem.Place;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.problem.Wording;

/** The selectors of a home at one moment, and the ways through them. */
public final class Selectors {

    public static final String FOLDER = "selectors";

    private static final Pattern FILE_NAME =
            Pattern.compile("(" + Selector.NAME + ")\\.ya?ml", Pattern.CASE_INSENSITIVE);
    private static final int MOST_WAYS = 10_000;

    private final Map<String, String> texts;
    private final Map<String, Selector> sound = new TreeMap<>();
    private final Map<String, Broken> broken = new TreeMap<>();
    private final Problems problems = new Problems();
    private final Map<String, Set<SelectorPath>> ways = new HashMap<>();

    private record Broken(String text, DefinitionException failure) {}

    private record Arrival(String selector, SelectorPath way) {}

    private Selectors(Map<String, String> texts) {
        this.texts = texts;
        texts.forEach(this::add);
        entries()
                .filter(entry -> entry.selector() != null && !names().contains(entry.selector()))
                .forEach(entry -> problems.add(entry.place(), missing(requireNonNull(entry.selector()))));
        tops().forEach(top -> explore(top, SelectorPath.OPEN));
        // Selectors that only lead to each other have no top. Each keeps the passwords that stand before it.
        for (String name : sound.keySet()) {
            if (!ways.containsKey(name)) {
                explore(
                        name,
                        new SelectorPath(
                                entries()
                                        .filter(entry -> name.equals(entry.selector()))
                                        .map(SelectorEntry::password)
                                        .filter(Objects::nonNull)
                                        .collect(Collectors.toSet()),
                                PassedParameters.NOTHING,
                                true));
            }
        }
    }

    /** Reads the files, and gives back {@code earlier} if none has changed. */
    public static Selectors of(DefinitionTexts home, @Nullable Selectors earlier) {
        Map<String, String> texts = new TreeMap<>();
        home.list(FOLDER).stream()
                .filter(name -> name.matches("(?i).*\\.ya?ml"))
                .forEach(name -> home.read(FOLDER + "/" + name).ifPresent(text -> texts.put(name, text)));
        return earlier != null && earlier.texts.equals(texts) ? earlier : new Selectors(texts);
    }

    public Set<String> names() {
        Set<String> names = new TreeSet<>(sound.keySet());
        names.addAll(broken.keySet());
        return names;
    }

    /** Those that no other selector leads to, and MAIN. */
    public List<String> tops() {
        Set<String> nested = sound.values().stream()
                .flatMap(selector -> selector.entries().stream()
                        .map(SelectorEntry::selector)
                        .filter(name -> name != null && !name.equals(selector.name())))
                .collect(Collectors.toSet());
        return names().stream()
                .filter(name -> name.equals(Selector.MAIN) || !nested.contains(name))
                .toList();
    }

    public Optional<Selector> sound(String name) {
        return Optional.ofNullable(sound.get(name));
    }

    public Selector get(String name) {
        return sound(name)
                .orElseThrow(() -> broken.containsKey(name) ? broken.get(name).failure() : new NotFound(missing(name)));
    }

    public Stream<SelectorEntry> entries() {
        return sound.values().stream().flatMap(selector -> selector.entries().stream());
    }

    public List<Problem> problems() {
        return problems.all();
    }

    /** Someone who asks for a selector by its name must have the passwords of one of these. */
    public List<SelectorPath> waysTo(String selector) {
        requireNoHiddenPassword(selector, new HashSet<>());
        return List.copyOf(ways.getOrDefault(selector, Set.of(SelectorPath.OPEN)));
    }

    /**
     * Someone who starts a report by its code must have the passwords of one of these: the ways that pass the same
     * parameters. If no way does, the passwords of all are needed, so that other parameters are no way round them.
     */
    public List<SelectorPath> waysTo(FunctionCode code, PassedParameters passed) {
        List<SelectorPath> all = allWaysTo(code);
        List<SelectorPath> same =
                all.stream().filter(way -> way.passed().sameAs(passed)).toList();
        return !same.isEmpty()
                ? same
                : List.of(new SelectorPath(
                        all.stream().flatMap(way -> way.passwords().stream()).collect(Collectors.toSet()),
                        passed,
                        all.stream().allMatch(SelectorPath::abort)));
    }

    /** Whatever parameters they pass. There is none if no entry starts the report. */
    public List<SelectorPath> allWaysTo(FunctionCode code) {
        requireNoHiddenPassword(code.toString(), new HashSet<>());
        return sound.values().stream()
                .flatMap(selector -> selector.entries().stream()
                        .filter(entry -> code.equals(entry.program()))
                        .flatMap(entry -> waysTo(selector.name()).stream().map(way -> way.through(entry))))
                .toList();
    }

    /** A slip in a selector's file must not take its passwords off what it leads to. */
    private void requireNoHiddenPassword(String target, Set<String> seen) {
        Pattern mention = Pattern.compile("(?i)(?<![\\w-])" + Pattern.quote(target) + "(?![\\w-])");
        broken.forEach((name, file) -> {
            if (mention.matcher(file.text()).find() && seen.add(name)) {
                if (file.text().matches("(?s).*(password|\\$2[aby]\\$).*")
                        || waysTo(name, seen).stream()
                                .noneMatch(way -> way.passwords().isEmpty())) {
                    throw file.failure();
                }
            }
        });
        sound.values().stream()
                .filter(selector -> selector.entries().stream().anyMatch(entry -> target.equals(entry.selector()))
                        && seen.add(selector.name()))
                .forEach(selector -> requireNoHiddenPassword(selector.name(), seen));
    }

    private Set<SelectorPath> waysTo(String selector, Set<String> seen) {
        requireNoHiddenPassword(selector, seen);
        return ways.getOrDefault(selector, Set.of(SelectorPath.OPEN));
    }

    private void add(String fileName, String text) {
        Matcher match = FILE_NAME.matcher(fileName);
        String name = match.matches() ? match.group(1).toUpperCase(Locale.ROOT) : fileName;
        Place start = Place.startOf(FOLDER + "/" + fileName);
        try {
            if (!match.matches()) {
                throw start.problem(
                        "a selector is named by a letter and up to 39 letters, digits, - and _: STOCK.yaml.");
            }
            if (names().contains(name)) {
                throw start.problem("there are two selectors named " + name + ". Remove or rename one.");
            }
            sound.put(name, Selector.parse(name, FOLDER + "/" + fileName, text));
        } catch (DefinitionException e) {
            broken.put(name, new Broken(text, e));
            e.problems().forEach(problem -> problems.add(problem.place(), problem.message()));
        }
    }

    private void explore(String start, SelectorPath first) {
        Deque<Arrival> open = new ArrayDeque<>(List.of(new Arrival(start, first)));
        while (!open.isEmpty()) {
            Arrival arrival = open.remove();
            Set<SelectorPath> known = ways.computeIfAbsent(arrival.selector(), name -> new LinkedHashSet<>());
            // Ways past the limit are left out, which can only ask for more passwords, never for fewer.
            if (known.size() < MOST_WAYS / Math.max(1, sound.size()) + 1 && known.add(arrival.way())) {
                sound(arrival.selector()).stream()
                        .flatMap(selector -> selector.entries().stream())
                        .filter(entry -> entry.selector() != null)
                        .forEach(entry -> open.add(new Arrival(
                                requireNonNull(entry.selector()), arrival.way().through(entry))));
            }
        }
    }

    private String missing(String name) {
        return "there is no selector " + Wording.quote(name) + "." + Wording.suggest(name, names());
    }
}
