package rapgen.scheduler.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import rapgen.config.code.FunctionCode;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.IfEmpty;
import rapgen.config.style.Styles;
import rapgen.config.unit.FileNameRule;
import rapgen.config.unit.UnitFile;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.report.Retry;
import rapgen.definition.start.StartRequest;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.launch.StartAnswer;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.timetable.Cron;
import rapgen.scheduler.timetable.Holidays;
import rapgen.scheduler.timetable.Timetable;

/** Reads one schedule's file. */
final class ScheduleReader {
    private static final List<String> KEYS = List.of(
            "run",
            "cron",
            "every",
            "on-arrival",
            "wait-for",
            "retry",
            "working-days",
            "zone",
            "holidays",
            "on-holiday",
            "missed",
            "as-of",
            "deadline",
            "start",
            "priority",
            "hold",
            "level",
            "index",
            "from",
            "to",
            "today",
            "data",
            "param1",
            "param2",
            "number",
            "screen",
            "printer",
            "copies",
            "style",
            "deliver",
            "if-empty");
    private static final int LONGEST_CHAIN = 100;

    private final Section root;

    private ScheduleReader(Section root) {
        this.root = root;
    }

    static Schedule read(String name, String path, String text) {
        return new ScheduleReader(YamlFile.parse(path, text, KEYS)).schedule(name);
    }

    private Schedule schedule(String name) {
        StartRequest request = request();
        StartAnswer start = root.optional("start", entry -> called(entry, StartAnswer::ofJob))
                .orElse(StartAnswer.QUEUE);
        int priority = root.optional("priority", entry -> entry.integer(0, 99)).orElse(Job.USUAL_PRIORITY);
        boolean hold = root.optional("hold", Entry::flag).orElse(false);
        List<Schedule.Order> orders = root.required(
                        "run",
                        list -> list.list(entry -> new Schedule.Order(
                                new JobOrder(
                                        called(
                                                entry,
                                                text -> FunctionCode.parse(text).requireStart()),
                                        start,
                                        priority,
                                        hold,
                                        request),
                                entry.place())))
                .orElse(List.of());
        Optional<Timetable> timetable = timetable();
        Schedule.Missed missed = root.optional("missed", entry -> entry.oneOf(List.of(Schedule.Missed.values())))
                .orElse(Schedule.Missed.ONCE);
        WaitFor waitFor = root.optional("wait-for", WaitFor::read).orElse(null);
        Retry retry = Retry.in(root).orElse(null);
        UnaryOperator<LocalDate> asOf =
                root.optional("as-of", ScheduleReader::asOf).orElse(UnaryOperator.identity());
        UnaryOperator<ZonedDateTime> deadline =
                root.optional("deadline", ScheduleReader::timeLimit).orElse(null);
        root.problems().throwIfAny();
        if (orders.isEmpty() || orders.size() > LONGEST_CHAIN) {
            throw root.placeOf("run").problem("run names from 1 to " + LONGEST_CHAIN + " codes.");
        }
        String times = root.optional("cron", Entry::text)
                .or(() -> root.optional("every", entry -> "every " + entry.text()))
                .orElseGet(() -> timetable.orElseThrow().inWords());
        return new Schedule(name, orders, timetable.orElseThrow(), missed, asOf, deadline, times, waitFor, retry);
    }

    /** Gives the refusal of a value its place in the file. */
    private static <T> T called(Entry entry, Function<String, T> parser) {
        String text = entry.text();
        try {
            return parser.apply(text);
        } catch (WrongCall e) {
            throw entry.problem(String.valueOf(e.getMessage()));
        }
    }

    private StartRequest request() {
        Function<String, Optional<String>> text = key -> root.optional(key, Entry::text);
        Function<String, Optional<Integer>> number = key -> root.optional(key, entry -> entry.integer(0, 999));
        Map<String, String> data = new TreeMap<>();
        root.optional("data", Entry::openSection)
                .ifPresent(values -> values.entries()
                        .keySet()
                        .forEach(key ->
                                values.optional(key, Entry::textOrEmpty).ifPresent(value -> data.put(key, value))));
        return new StartRequest(
                        number.apply("level").orElse(null),
                        new StartRequest.Keys(
                                number.apply("index").orElse(null),
                                text.apply("from").orElse(null),
                                text.apply("to").orElse(null)),
                        new StartRequest.Dates(
                                root.optional(
                                                "today",
                                                entry -> entry.parsed(TypedValues::date)
                                                        .toString())
                                        .orElse(null),
                                null),
                        data,
                        new StartRequest.NameParts(
                                text.apply("param1").orElse(null),
                                text.apply("param2").orElse(null),
                                number.apply("number").orElse(null),
                                number.apply("screen").orElse(null)),
                        new StartRequest.Output(
                                text.apply("printer").orElse(null),
                                number.apply("copies").orElse(null),
                                null,
                                null,
                                root.optional("style", Styles::nameIn).orElse(null)))
                .withDelivery(
                        Deliver.listIn(root),
                        IfEmpty.in(root).map(IfEmpty::toString).orElse(null));
    }

    private Optional<Timetable> timetable() {
        ZoneId zone = root.optional("zone", Entry::zone).orElse(ZoneId.systemDefault());
        if (root.has("on-arrival")) {
            root.forbid(
                    List.of("cron", "every", "holidays", "working-days", "on-holiday", "missed", "param1"),
                    "cannot stand beside \"on-arrival\", which makes a run for each file and sets param1.");
            return root.optional("on-arrival", entry -> new Timetable.OnArrival(arriving(entry), zone));
        }
        Holidays holidays = new Holidays(
                root.list("holidays", entry -> entry.parsed(Holidays::part)),
                Set.copyOf(root.list("working-days", entry -> entry.parsed(TypedValues::date))));
        Timetable.OnHoliday onHoliday = root.optional(
                        "on-holiday", entry -> entry.oneOf(List.of(Timetable.OnHoliday.values())))
                .orElse(Timetable.OnHoliday.SKIP);
        if (root.has("every")) {
            root.forbid(List.of("cron"), "cannot stand beside \"every\". Keep one of them.");
            if (onHoliday != Timetable.OnHoliday.SKIP) {
                root.problems()
                        .add(
                                root.placeOf("on-holiday"),
                                "the runs of an interval can be skipped, but not moved. Use cron.");
            }
            return root.optional("every", entry -> new Timetable.Every(entry.duration(), zone, holidays));
        }
        return root.required("cron", entry -> {
            Cron cron = entry.parsed(Cron::parse);
            if (new Timetable.ByCron(cron, zone, Holidays.NONE, Timetable.OnHoliday.SKIP)
                    .next(Instant.EPOCH)
                    .isEmpty()) {
                throw entry.problem("this cron names a day that never comes.");
            }
            return new Timetable.ByCron(cron, zone, holidays, onHoliday);
        });
    }

    private static UnitFile arriving(Entry entry) {
        entry.parsed(FileNameRule::braced);
        return UnitFile.parse(entry.matching(
                "[^*{]*(\\*[^*{]*)?",
                "a file's name with no placeholder and at most one *, such as 0/in/orders-*.csv"));
    }

    private static UnaryOperator<LocalDate> asOf(Entry entry) {
        if (entry.text().matches("[0-9].*")) {
            LocalDate fixed = entry.parsed(TypedValues::date);
            return day -> fixed;
        }
        return switch (entry.oneOf(List.of("today", "yesterday", "last-month-end"))) {
            case "yesterday" -> day -> day.minusDays(1);
            case "last-month-end" -> day -> day.withDayOfMonth(1).minusDays(1);
            default -> UnaryOperator.identity();
        };
    }

    /** A length of time, or the next time that the clock shows a time of day. */
    static UnaryOperator<ZonedDateTime> timeLimit(Entry entry) {
        if (!entry.text().contains(":")) {
            Duration allowed = entry.duration();
            return planned -> planned.plus(allowed);
        }
        LocalTime time = entry.timeOfDay();
        return planned -> (planned.toLocalTime().isBefore(time) ? planned : planned.plusDays(1)).with(time);
    }
}
