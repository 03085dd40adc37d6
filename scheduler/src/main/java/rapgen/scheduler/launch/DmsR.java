package rapgen.scheduler.launch;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Printer;
import rapgen.config.printer.Route;
import rapgen.config.style.Style;
import rapgen.definition.report.Choices;
import rapgen.definition.report.Report;
import rapgen.definition.start.DeliveryTarget;
import rapgen.definition.start.StartParameters;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.engine.start.FileChoices;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobQueueRecord;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.queue.NewJob;
import rapgen.spool.store.KeptStyles;
import rapgen.spool.store.Styling;

/**
 * DMS.R: decodes a code, checks the start, and saves all that the run needs in a DMS.JOBQUEUE record.
 *
 * <pre>{@code
 * NewJob checked = dmsR.prepare(order, user, report -> {});
 * Job queued = queue.add(checked, null);
 * }</pre>
 */
public final class DmsR {
    private final Home home;
    private final CheckedReports reports;
    private final JobQueue queue;
    private final KeptStyles styles;
    private final IntSupplier ports;
    private final Clock clock;

    public DmsR(Home home, JobQueue queue, KeptStyles styles, IntSupplier ports, Clock clock) {
        this.home = home;
        this.reports = new CheckedReports(home);
        this.queue = queue;
        this.styles = styles;
        this.ports = ports;
        this.clock = clock;
    }

    /**
     * Queues a job again, with the rest of its chain. A cancelled job has no record left, so it always takes today's
     * definitions. The start parameters, and with them the dates, stay as they were.
     */
    public Job retry(long id, boolean todaysDefinitions, boolean force, String user) {
        Job job = queue.queries().get(id);
        if (job.tries().nextAt() != null) {
            return queue.retries().tryNow(id, user);
        }
        boolean redefine = job.state() == JobState.CANCELLED || (todaysDefinitions && job.state() == JobState.FAILED);
        Map<Long, NewJob> rest = new LinkedHashMap<>();
        queue.queries().cutOffAfter(id).forEach(later -> rest.put(later.id(), anew(later, user)));
        Job queued = queue.retries().retry(id, redefine ? anew(job, user) : null, rest, force, user);
        if (queued.submission().wantedPort() > ports.getAsInt()) {
            queue.freeFromPortsAbove(ports.getAsInt());
        }
        return queued;
    }

    private NewJob anew(Job job, String user) {
        return prepare(
                new JobOrder(
                        FunctionCode.parse(job.submission().code()),
                        StartAnswer.QUEUE,
                        job.submission().priority(),
                        false,
                        job.submission().request()),
                user,
                report -> {});
    }

    /** A report's name; its code if it is gone or broken. */
    public String nameOf(FunctionCode code) {
        try {
            return reports.get(code).report().name();
        } catch (WrongCall | RunFailure e) {
            return code.toString();
        }
    }

    /** The paths of the definitions that have been changed or removed since a failed job was queued. */
    public List<String> changedSince(Job job) {
        return job.state() != JobState.FAILED
                ? List.of()
                : queue.queries().snapshot(job.id()).stream()
                        .flatMap(record -> record.definitions().entrySet().stream())
                        .filter(text -> !isAsToday(text.getKey(), text.getValue()))
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList();
    }

    private boolean isAsToday(String path, String text) {
        try {
            return home.read(path).filter(text::equals).isPresent();
        } catch (WrongCall | RunFailure unreadable) {
            return false;
        }
    }

    /** Checks an order against today's definitions. {@code permit} may refuse the report. */
    public NewJob prepare(JobOrder order, String user, Consumer<Report> permit) {
        CheckedReports.Checked checked = reports.get(order.code());
        Report report = checked.report();
        permit.accept(report);
        LocalDate today = LocalDate.now(clock);
        StartParameters start = CalculatedDefaults.start(report, order.parameters(), today);
        if (report.startData().stream().anyMatch(datum -> datum.choices() instanceof Choices.InFile)) {
            new FileChoices(start, home.settings(), ZonedDateTime.now(clock)).require(report);
        }
        StartParameters.ifEmpty(report, order.parameters());
        List<JobQueueRecord.Outlet> outlets = DeliveryTarget.allOf(report, order.parameters(), home.printers()).stream()
                .map(target -> outlet(
                        target,
                        target.style(report, order.parameters()),
                        order.parameters().output().copies() == null
                                ? target.printer().copies()
                                : start.copies()))
                .toList();
        int port = order.start().portIn(report.system());
        if (port > ports.getAsInt()) {
            throw new WrongCall("there is no phantom port " + port + ". The server has "
                    + Wording.count(ports.getAsInt(), "port") + ".");
        }
        JobQueueRecord snapshot = new JobQueueRecord(
                JobQueueRecord.VERSION,
                order.code().toString(),
                start.settled(report, order.parameters()),
                today.toString(),
                outlets,
                checked.texts());
        return new NewJob(
                snapshot,
                report.name(),
                report.defaults().maxRunning(),
                report.defaults().retry(),
                port,
                order.priority(),
                order.hold(),
                user,
                true);
    }

    private JobQueueRecord.Outlet outlet(DeliveryTarget target, String styleName, int copies) {
        Style style = home.styles().named(styleName);
        Printer printer = target.printer();
        Route route = printer.route();
        return new JobQueueRecord.Outlet(
                printer.name(),
                printer.form().toString(),
                copies,
                route != null,
                route != null && route.to() instanceof Destination.Folder,
                route != null && route.replace(),
                target.entry(),
                Styling.of(styles.keep(style), style, printer, target.entry()));
    }
}
