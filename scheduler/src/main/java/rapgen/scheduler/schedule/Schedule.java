package rapgen.scheduler.schedule;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.Destination;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Retry;
import rapgen.definition.start.DeliveryTarget;
import rapgen.definition.start.StartRequest;
import rapgen.problem.Place;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.timetable.Timetable;

/**
 * A checked schedule.
 *
 * @param orders its reports, in order
 * @param asOf gives the as-of date from the day of the planned time
 * @param deadline gives the time by which a run must have ended, from its planned time
 * @param times its cron or interval, as its file has it
 * @param retry null to leave it to each report
 */
public record Schedule(
        String name,
        List<Order> orders,
        Timetable timetable,
        Missed missed,
        UnaryOperator<LocalDate> asOf,
        @Nullable UnaryOperator<ZonedDateTime> deadline,
        String times,
        @Nullable WaitFor waitFor,
        @Nullable Retry retry) {
    /** Which of the times that passed while no server was up are run late. */
    public enum Missed {
        /** The latest. */
        ONCE,
        ALL,
        SKIP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One report, and where the file names it. */
    public record Order(JobOrder job, Place place) {}

    /** Such as "weekdays at 02:30, Copenhagen". */
    public String inWords() {
        return timetable.inWords()
                + (timetable instanceof Timetable.ByCron ? ", " + Wording.zone(timetable.zone()) : "");
    }

    public Set<Integer> systems() {
        return orders.stream().map(order -> order.job().code().system()).collect(toSet());
    }

    /** A time for a message, in the schedule's zone. */
    public String timeOf(Instant time) {
        return Wording.time(time, timetable.zone());
    }

    /** What to queue for a planned time. Its dates count from that time, however late it is queued. */
    List<JobOrder> ordersFor(Instant planned, @Nullable String arrivedFile, Home home) {
        LocalDate day = LocalDate.ofInstant(planned, timetable.zone());
        return orders.stream()
                .map(Order::job)
                .map(order -> {
                    StartRequest given = arrivedFile == null
                            ? order.parameters()
                            : order.parameters().withParam1(matched(arrivedFile));
                    StartRequest dated = given.dated(
                            given.dates().today() == null
                                    ? day
                                    : TypedValues.date(given.dates().today()),
                            asOf.apply(day));
                    return new JobOrder(
                            order.code(),
                            order.start(),
                            order.priority(),
                            order.hold(),
                            dated.withData(dataFor(order, home))
                                    .withDelivery(
                                            deliverFor(order, home),
                                            given.output().ifEmpty()));
                })
                .toList();
    }

    /** What the * of on-arrival stands for in a file's name; null if there is no *. */
    private @Nullable String matched(String file) {
        String[] ends = timetable instanceof Timetable.OnArrival arrival
                ? arrival.files().toString().replaceAll("/+", "/").split("\\*", -1)
                : new String[] {""};
        if (ends.length == 1 && file.equals(ends[0])) {
            return null;
        }
        if (ends.length == 1
                || !file.startsWith(ends[0])
                || !file.substring(ends[0].length()).endsWith(ends[1])) {
            throw new WrongCall("on-arrival no longer matches " + file + ".");
        }
        return file.substring(ends[0].length(), file.length() - ends[1].length());
    }

    /** A report that a later one may read keeps the folders in which it replaces its file, whoever else is to get it. */
    private List<Deliver> deliverFor(JobOrder order, Home home) {
        List<Deliver> entries =
                Objects.requireNonNullElse(order.parameters().output().deliver(), List.of());
        if (entries.isEmpty() || order.equals(orders.get(orders.size() - 1).job())) {
            return entries;
        }
        Stream<Deliver> feeds =
                DeliveryTarget.allOf(new Catalog(home).report(order.code()), StartRequest.DEFAULTS, home.printers())
                        .stream()
                        .filter(own -> own.printer().route() != null
                                && own.printer().route().replace()
                                && own.printer().route().to() instanceof Destination.Folder
                                && entries.stream()
                                        .noneMatch(entry -> own.printer().name().equalsIgnoreCase(entry.printer())))
                        .map(own -> own.entry().on(own.printer().name()));
        return Stream.concat(entries.stream(), feeds).toList();
    }

    /** In a chain, each report gets those of the start data that it asks for. A name that none asks for goes to all. */
    private Map<String, String> dataFor(JobOrder order, Home home) {
        Map<String, String> data =
                new TreeMap<>(Objects.requireNonNullElse(order.parameters().data(), Map.of()));
        if (orders.size() > 1) {
            data.keySet()
                    .removeIf(name -> !asks(order, name, home)
                            && orders.stream().anyMatch(other -> asks(other.job(), name, home)));
        }
        return data;
    }

    private static boolean asks(JobOrder order, String name, Home home) {
        return new Catalog(home)
                .report(order.code()).startData().stream()
                        .anyMatch(datum -> datum.variable().name().equalsIgnoreCase(name));
    }

    Optional<Instant> deadlineFor(Instant planned) {
        return Optional.ofNullable(deadline)
                .map(rule -> rule.apply(planned.atZone(timetable.zone())).toInstant());
    }
}
