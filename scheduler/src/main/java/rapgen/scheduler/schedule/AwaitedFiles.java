package rapgen.scheduler.schedule;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Route;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.Storage;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.definition.start.DeliveryTarget;
import rapgen.definition.start.StartParameters;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.scheduler.launch.JobOrder;
import rapgen.spool.output.FileNames;
import rapgen.spool.output.OutputFormat;

/** Works out which files a run's {@code wait-for} means, and which of them are not ready. */
final class AwaitedFiles {
    private static final int MOST_NAMED = 5;
    private static final String ANYTHING = "0anything0";

    private final Home home;
    private final LiveSettings settings;
    private final FileWatch watch;

    /** @param settling whether every file is there and new enough, and only has to stay as it is */
    record Lack(String what, boolean settling) {}

    AwaitedFiles(Home home, LiveSettings settings, FileWatch watch) {
        this.home = home;
        this.settings = settings;
        this.watch = watch;
    }

    /** Throws {@link WrongCall} if the run could not be started anyway. */
    Optional<Lack> lack(Schedule schedule, WaitFor wait, ScheduleRun run) {
        List<Lack> lacks = names(schedule, wait, run).stream()
                .flatMap(name -> lack(name, wait, run.plannedAt()).stream())
                .toList();
        return lacks.isEmpty()
                ? Optional.empty()
                : Optional.of(new Lack(
                        lacks.stream().limit(MOST_NAMED).map(Lack::what).collect(joining("; "))
                                + (lacks.size() > MOST_NAMED ? "; and " + (lacks.size() - MOST_NAMED) + " more" : ""),
                        lacks.stream().allMatch(Lack::settling)));
    }

    private Optional<Lack> lack(UnitFile name, WaitFor wait, Instant planned) {
        Map<UnitFile, FileWatch.Look> looks = new LinkedHashMap<>();
        try {
            settings.now()
                    .units()
                    .find(name)
                    .forEach(found -> watch.lookAfresh(found.path()).ifPresent(look -> looks.put(found.name(), look)));
        } catch (RunFailure e) {
            return Optional.of(new Lack(name + " (" + e.getMessage() + ")", false));
        }
        if (looks.isEmpty()) {
            return Optional.of(new Lack(name + ", which is missing", false));
        }
        Duration newerThan = wait.newerThan();
        if (newerThan != null
                && looks.values().stream().allMatch(look -> look.modifiedAt().isBefore(planned.minus(newerThan)))) {
            return Optional.of(new Lack(name + ", which is older than " + Wording.asDefined(newerThan), false));
        }
        return looks.entrySet().stream()
                .filter(look -> look.getValue().quietFor().compareTo(wait.quiet()) < 0)
                .findFirst()
                .map(look -> new Lack(
                        look.getKey() + ", which has not been quiet for " + Wording.asDefined(wait.quiet()), true));
    }

    private Set<UnitFile> names(Schedule schedule, WaitFor wait, ScheduleRun run) {
        Set<UnitFile> names = new LinkedHashSet<>();
        List<Predicate<UnitFile>> fed = new ArrayList<>();
        for (JobOrder order : schedule.ordersFor(
                run.plannedAt(), run.file() == null ? null : run.file().name(), home)) {
            Report report = new Catalog(home).report(order.code());
            StartParameters start = CalculatedDefaults.start(
                    report,
                    order.parameters(),
                    LocalDate.ofInstant(run.plannedAt(), schedule.timetable().zone()));
            LogicalUnits own = settings.now().units().seenBy(report.system().number());
            if (!wait.files().isEmpty()) {
                wait.files().forEach(rule -> names.add(start.fileName(rule, report.system())));
                // A run's state tells its system's operators whether a file is there.
                names.forEach(name -> own.folder(name.unit()));
                return names;
            }
            ReportInputs.of(report).files().stream()
                    .flatMap(input -> input.file().storage() instanceof Storage.OnDisk disk
                            ? Stream.of(start.fileName(disk.name(), input.system()))
                            : Stream.empty())
                    .filter(name -> fed.stream().noneMatch(output -> output.test(name)))
                    .filter(name -> own.open().contains(name.unit()))
                    .forEach(names::add);
            DeliveryTarget.allOf(report, order.parameters(), home.printers())
                    .forEach(target -> fed.add(outputOf(report, target.printer().route())));
        }
        return names;
    }

    /** What an earlier job of the chain puts into a folder cannot be there before the run starts. */
    private Predicate<UnitFile> outputOf(Report report, @Nullable Route route) {
        if (route == null || !(route.to() instanceof Destination.Folder folder)) {
            return name -> false;
        }
        Path path = home.folder().resolve(folder.path()).toAbsolutePath().normalize();
        String written = FileNames.safe(
                route.fileName().filled(fact -> switch (fact) {
                    case CODE -> report.code().toString();
                    case TITLE -> report.name();
                    case NAME -> report.code() + ANYTHING;
                    default -> ANYTHING;
                }),
                OutputFormat.CSV);
        Pattern names = Pattern.compile(
                Arrays.stream(written.replaceFirst("(\\.[a-z]{3,5})+$", "").split(ANYTHING, -1))
                        .map(Pattern::quote)
                        .collect(joining(".*", "", "\\..*")));
        return name -> {
            Path read = settings.now()
                    .units()
                    .locate(new UnitFile(name.unit(), name.name().replace('*', '0')));
            return path.equals(read.getParent())
                    && names.matcher(read.getFileName().toString()).matches();
        };
    }
}
