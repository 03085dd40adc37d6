package rapgen.config.home;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.OpenTo;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Overrides;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * The contents of {@code rapgen.yaml}.
 *
 * @param database the server's own; null for H2 in the var folder
 * @param publicUrl where people reach the server, without a slash at its end
 * @param sources the databases that files of kind sql may read, by name
 */
public record Settings(
        Path home,
        LogicalUnits units,
        int phantomPorts,
        @Nullable Database database,
        Map<String, Source> sources,

        Limits limits,
        Retention retention,
        @Nullable MailServer mail,
        AlertSettings alerts,
        @Nullable URI publicUrl,
        @Nullable Tls tls,
        SignIn signIn) {
    public static final String FILE = "rapgen.yaml";

    /** The version of the definition formats: of every YAML file in a home. */
    public static final int FORMAT_VERSION = 1;

    private static final List<String> KEYS = List.of(
            "format-version",
            "units",
            "phantom-ports",
            "database",
            "sources",
            "limits",
            "retention",
            "mail",
            "alerts",
            "public-url",
            "sign-in",
            "trusted-proxies",
            "tls");

    static Settings parse(Path home, String text, StoredSecrets secrets) {
        Section root = YamlFile.parse(FILE, text, KEYS, new Overrides(System.getenv(), "RAPGEN"));
        if (root.optional("format-version", entry -> entry.integer(1, 999)).orElse(1) > FORMAT_VERSION) {
            throw root.placeOf("format-version").problem("this home was written for a later rapgen. Upgrade rapgen.");
        }
        Map<String, Source> sources =
                root.optional("sources", entry -> sources(entry, secrets)).orElse(Map.of());
        Settings settings = new Settings(
                home,
                units(home, root, sources),
                root.optional("phantom-ports", entry -> entry.integer(1, ReportSystem.MOST_PORTS))
                        .orElse(Math.min(
                                ReportSystem.MOST_PORTS, Runtime.getRuntime().availableProcessors())),
                root.optional("database", Database::read).orElse(null),
                sources,
                root.optional("limits", Limits::read).orElse(Limits.DEFAULT),
                root.optional("retention", Retention::read).orElse(Retention.DEFAULT),
                root.optional("mail", entry -> MailServer.read(entry, secrets)).orElse(null),
                root.optional("alerts", entry -> AlertSettings.read(entry, root.has("mail")))
                        .orElse(AlertSettings.NONE)
                        .with(secrets),
                root.optional("public-url", Settings::publicUrl).orElse(null),
                root.optional("tls", entry -> Tls.read(entry, home)).orElse(null),
                SignIn.in(root));
        root.problems().throwIfAny();
        return settings;
    }

    /** Without the units and sources that are closed to a system. All that is done for a system goes through this. */
    public Settings seenBy(int system) {
        Map<String, Source> open = new HashMap<>(sources);
        open.values().removeIf(source -> !source.openTo().admits(system));
        return with(units.seenBy(system), open, mail, alerts);
    }

    /** These settings, with the other's values for what may change while a server runs. */
    Settings withLivePartsOf(Settings other) {
        return with(other.units, other.sources, other.mail, other.alerts);
    }

    private Settings with(
            LogicalUnits units, Map<String, Source> sources, @Nullable MailServer mail, AlertSettings alerts) {
        return new Settings(
                home, units, phantomPorts, database, sources, limits, retention, mail, alerts, publicUrl, tls, signIn);
    }

    public Source source(String name) {
        Source source = sources.get(name);
        if (source == null) {
            throw new WrongCall("there is no source " + Wording.quote(name) + " under \"sources\" in " + FILE + "."
                    + Wording.suggest(name, sources.keySet()));
        }
        return source;
    }

    private static URI publicUrl(Entry entry) {
        entry.matching("https?://[^/?#@\\s]+(/[^?#\\s]*)?", "an address such as https://reports.example.org");
        return entry.parsed(text -> URI.create(text.replaceFirst("/+$", "")));
    }

    private static LogicalUnits units(Path home, Section root, Map<String, Source> sources) {
        List<String> numbers = IntStream.range(0, LogicalUnits.COUNT)
                .mapToObj(Integer::toString)
                .toList();
        Optional<Section> moved = root.optional("units", entry -> entry.section(numbers));
        List<LogicalUnits.Unit> units = numbers.stream()
                .map(number -> {
                    Path usual = home.resolve("lu").resolve(number);
                    return moved.flatMap(all -> all.optional(number, entry -> unit(entry, home, usual)))
                            .orElse(new LogicalUnits.Unit(usual, OpenTo.ALL));
                })
                .toList();
        boolean anyClosed = Stream.concat(
                        units.stream().map(LogicalUnits.Unit::openTo),
                        sources.values().stream().map(Source::openTo))
                .anyMatch(openTo -> !openTo.isOpenToAll());
        // A unit may be the home itself. Its passwords, its token and its spool would then be a way round what is
        // closed.
        Stream<Path> barred =
                anyClosed ? Stream.of(home.resolve(FILE), VarFolder.in(home).path()) : Stream.empty();
        return new LogicalUnits(
                units,
                Stream.concat(Stream.of(home.resolve(StoredSecrets.FILE)), barred)
                        .toList(),
                List.of());
    }

    private static LogicalUnits.Unit unit(Entry entry, Path home, Path usual) {
        if (!entry.isSection()) {
            return new LogicalUnits.Unit(entry.parsed(home::resolve), OpenTo.ALL);
        }
        Section section = entry.section(List.of("path", OpenTo.KEY));
        return new LogicalUnits.Unit(
                section.optional("path", path -> path.parsed(home::resolve)).orElse(usual), OpenTo.in(section));
    }

    private static Map<String, Source> sources(Entry entry, StoredSecrets secrets) {
        Section section = entry.openSection();
        Map<String, Source> sources = new HashMap<>();
        section.entries()
                .keySet()
                .forEach(name -> section.optional(name, value -> Source.read(value, secrets))
                        .ifPresent(source -> sources.put(name, source)));
        return Map.copyOf(sources);
    }
}
