package rapgen.scheduler.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.home.Home;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.definition.start.DeliveryTarget;
import rapgen.engine.plan.Plan;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.problem.NotFound;
import rapgen.problem.Place;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.timetable.Timetable;

/** The files in a home's {@code schedules} folder. */
public final class ScheduleFiles {
    private static final String FOLDER = "schedules";
    private static final Pattern NAME = Pattern.compile("([\\p{L}\\d][\\p{L}\\d._-]{0,63})\\.ya?ml");

    private static final String NAME_RULE =
            "a schedule needs a name of its own, of up to 64 letters, digits, . - and _, and the ending .yaml.";

    private final Home home;

    public ScheduleFiles(Home home) {
        this.home = home;
    }

    /** The path of each schedule, by its name. */
    public Map<String, String> paths() {
        Map<String, String> paths = new TreeMap<>();
        home.list(FOLDER).stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .forEach(file -> paths.putIfAbsent(file.group(1), FOLDER + "/" + file.group()));
        return paths;
    }

    public int count() {
        return paths().size();
    }

    /** A schedule as its file has it now. Its reports are not looked at. */
    public Schedule named(String name) {
        String path = paths().get(name);
        if (path == null) {
            throw new NotFound(
                    "there is no schedule " + Wording.quote(name) + "." + Wording.suggest(name, paths().keySet()));
        }
        return ScheduleReader.read(name, path, home.read(path).orElse(""));
    }

    /** Reads a schedule, and checks that its reports could be started with its parameters. */
    Schedule checked(String name, String path, String text, Instant now) {
        Schedule schedule = ScheduleReader.read(name, path, text);
        Problems problems = new Problems();
        for (Schedule.Order order : schedule.orders()) {
            at(
                    order.place(),
                    problems,
                    () -> new Catalog(home).report(order.job().code()));
        }
        problems.throwIfAny();
        List<JobOrder> orders = new ArrayList<>();
        at(Place.startOf(path), problems, () -> orders.addAll(schedule.ordersFor(now, null, home)));
        for (int i = 0; i < orders.size(); i++) {
            JobOrder order = orders.get(i);
            at(schedule.orders().get(i).place(), problems, () -> {
                Report report = new Catalog(home).report(order.code());
                CalculatedDefaults.start(
                        report,
                        order.parameters(),
                        LocalDate.ofInstant(now, schedule.timetable().zone()));
                DeliveryTarget.allOf(report, order.parameters(), home.printers())
                        .forEach(target -> home.styles().require(target.style(report, order.parameters())));
            });
        }
        problems.throwIfAny();
        return schedule;
    }

    /** When a file with this text would run. */
    public static Timetable timetableOf(String path, String text) {
        return ScheduleReader.read(path, path, text).timetable();
    }

    /** What a file with this text would queue if its time were now. */
    public List<JobOrder> ordersOf(String path, String text, Instant now) {
        return checked(path, path, text, now).ordersFor(now, null, home);
    }

    /** What would be wrong with a file that had this text. */
    public List<Problem> problems(String path, String text, Instant now) {
        Problems problems = new Problems();
        Matcher name = NAME.matcher(path.substring(FOLDER.length() + 1));
        if (name.matches()) {
            problems.check(() -> checked(name.group(1), path, text, now));
        } else {
            problems.add(Place.startOf(path), NAME_RULE);
        }
        return problems.all();
    }

    /** What is wrong with any of the files. */
    public List<Problem> problems(Instant now) {
        Problems problems = new Problems();
        Map<String, String> paths = paths();
        home.list(FOLDER).stream()
                .map(name -> FOLDER + "/" + name)
                .filter(path -> path.matches("(?i).*\\.ya?ml") && !paths.containsValue(path))
                .forEach(path -> problems.add(Place.startOf(path), NAME_RULE));
        paths.forEach((name, path) ->
                problems.check(() -> checked(name, path, home.read(path).orElse(""), now)));
        return problems.all();
    }

    /** What the reports of sound schedules cannot mean at the levels that those choose. */
    public List<Problem> warnings() {
        Catalog catalog = new Catalog(home);
        return paths().keySet().stream()
                .flatMap(name -> named(name).orders().stream())
                .map(Schedule.Order::job)
                .flatMap(order ->
                        Plan.at(catalog.report(order.code()), order.parameters().level()).warnings().stream())
                .toList();
    }

    private static void at(Place place, Problems problems, Runnable check) {
        try {
            problems.check(check);
        } catch (WrongCall e) {
            problems.add(place, String.valueOf(e.getMessage()));
        }
    }
}
