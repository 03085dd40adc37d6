package rapgen.ops.pages;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import rapgen.jdbc.Slice;
import rapgen.ops.api.JobRoutes;
import rapgen.ops.api.JobView;
import rapgen.ops.api.PortRoutes;
import rapgen.ops.api.PrinterRoutes;
import rapgen.ops.api.ScheduleRoutes;
import rapgen.ops.api.TroubleRoutes;
import rapgen.ops.html.Frame;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobFilter;
import rapgen.scheduler.queue.JobLists;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.DeliveryState;

/** The page that tells whether the night is all right. */
@Controller
class OverviewPage {

    private static final int MOST_WAITING = 10;
    private static final int MOST_IN_TIMELINE = 500;

    private final Html html;
    private final JobQueue queue;
    private final PhantomPorts phantomPorts;
    private final PortRoutes ports;
    private final ScheduleRoutes schedules;
    private final PrinterRoutes printers;
    private final TroubleRoutes troubles;
    private final Clock clock;

    OverviewPage(
            Html html,
            JobQueue queue,
            PhantomPorts phantomPorts,
            PortRoutes ports,
            ScheduleRoutes schedules,
            PrinterRoutes printers,
            TroubleRoutes troubles,
            Clock clock) {
        this.html = html;
        this.printers = printers;
        this.troubles = troubles;
        this.queue = queue;
        this.phantomPorts = phantomPorts;
        this.ports = ports;
        this.schedules = schedules;
        this.clock = clock;
    }

    /** Those who are not operators begin at the selector. */
    @GetMapping("/")
    @Needs(Role.USER)
    ResponseEntity<String> show(Caller caller) {
        if (!caller.user().hasSomewhere(Role.OPERATOR)) {
            return Html.goTo("/selector");
        }
        JobLists lists = queue.queries().lists();
        JobFilter all = JobRoutes.visibleTo(caller.user());
        ZonedDateTime now = ZonedDateTime.now(clock.withZone(Frame.readersZone(clock)));
        Instant since = now.toInstant().minus(Timeline.SPAN);
        PortRoutes.PortsView portsNow = ports.list(caller);
        List<Job> ended = lists.endedSince(all, since, MOST_IN_TIMELINE);
        // So many other jobs may have ended since that these are not among them.
        List<Job> failed =
                lists.newestFirst(all.inState(JobState.FAILED), MOST_WAITING, Long.MAX_VALUE).items().stream()
                        .filter(job ->
                                since.isBefore(requireNonNull(job.result().endedAt())))
                        .toList();
        List<Job> running = lists.newestFirst(all.inState(JobState.RUNNING), Slice.MOST, Long.MAX_VALUE)
                .items();
        List<Job> held = lists.newestFirst(all.inState(JobState.HELD), MOST_WAITING, Long.MAX_VALUE)
                .items();
        return html.page(
                "overview/page",
                Map.of(
                        "overview",
                        new Overview(
                                troubles.list(caller).items(),
                                schedules.list(caller).items(),
                                portsNow,
                                views(Stream.concat(lists.inRunningOrder(all, MOST_WAITING).stream(), held.stream())
                                        .limit(MOST_WAITING)),
                                lists.count(all.inState(JobState.QUEUED), Overview.MOST_COUNTED),
                                lists.count(all.inState(JobState.HELD), Overview.MOST_COUNTED),
                                lists.count(
                                        all.withDelivery(DeliveryState.PENDING).inState(JobState.DONE),
                                        Overview.MOST_COUNTED),
                                printers.list(caller).items(),
                                Timeline.of(
                                        portsNow.count(),
                                        views(Stream.of(ended, failed, running)
                                                .flatMap(List::stream)
                                                .distinct()),
                                        ended.size() == MOST_IN_TIMELINE,
                                        now))));
    }

    private List<JobView> views(Stream<Job> jobs) {
        return jobs.map(job -> JobView.of(job, phantomPorts)).toList();
    }
}
