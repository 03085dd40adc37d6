package rapgen.ops.server;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.context.SmartLifecycle;
import rapgen.config.home.Settings;
import rapgen.ops.api.EventStream;
import rapgen.ops.metrics.QueueMetrics;
import rapgen.ops.users.AuditTrail;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.alert.OutputAlerts;
import rapgen.scheduler.housekeeping.Housekeeping;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Node;
import rapgen.scheduler.nodes.Nodes;
import rapgen.scheduler.ports.Membership;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.routine.Routine;
import rapgen.scheduler.schedule.Arrivals;
import rapgen.scheduler.schedule.QuartzTriggers;
import rapgen.scheduler.schedule.Schedules;
import rapgen.scheduler.schedule.WaitingRuns;
import rapgen.scheduler.trouble.NightSummary;
import rapgen.spool.dispatch.Dispatcher;

/** Starts what works in the background before the first request is taken, and stops it after the last. */
final class Workers implements SmartLifecycle {
    private static final Duration EVERY_SECOND = Duration.ofSeconds(1);

    private final Membership membership;
    private final ClusterNotices notices;
    private final Schedules schedules;
    private final Restore restore;
    private final QuartzTriggers triggers;
    private final List<Routine> routines;
    private volatile boolean running;

    Workers(
            Membership membership,
            ClusterNotices notices,
            Nodes nodes,
            Dispatcher printing,
            Schedules schedules,
            WaitingRuns waitingRuns,
            Arrivals arrivals,
            JobQueue queue,
            Restore restore,
            NightSummary summary,
            QuartzTriggers triggers,
            AlertOutbox alerts,
            OutputAlerts outputAlerts,
            Housekeeping housekeeping,
            QueueMetrics metrics,
            EventStream events,
            AuditTrail audit,
            Settings settings) {
        this.membership = membership;
        this.notices = notices;
        this.schedules = schedules;
        this.restore = restore;
        this.triggers = triggers;
        this.routines = List.of(
                new Routine("lease", EVERY_SECOND, membership::keepLease),
                new Routine("heartbeat", EVERY_SECOND, membership::beat),
                new Routine("metrics", EVERY_SECOND, metrics::refresh),
                new Routine("events", EVERY_SECOND, events::tick),
                ofLeader("schedules", EVERY_SECOND, schedules::review),
                ofLeader("waiting runs", EVERY_SECOND.dividedBy(4), waitingRuns::review),
                ofLeader("arrivals", EVERY_SECOND, arrivals::look),
                ofLeader("retries", EVERY_SECOND, queue.retries()::allowDue),
                ofLeader("summary", EVERY_SECOND, summary::sendIfDue),
                ofLeader("output alerts", EVERY_SECOND, outputAlerts::raiseDue),
                ofLeader("alerts", EVERY_SECOND, alerts::sendWaiting),
                ofLeader("deliveries", EVERY_SECOND, () -> {
                    if (nodes.areMany()) {
                        printing.recoverFromAllBut(() ->
                                nodes.roster().nodes().stream().map(Node::name).collect(Collectors.toSet()));
                    }
                }),
                ofLeader("housekeeping", housekeeping.pause(), () -> {
                    housekeeping.sweep();
                    audit.expire(settings.retention().audit());
                }));
    }

    private Routine ofLeader(String name, Duration pause, Routine.Duty duty) {
        return new Routine(name, pause, () -> {
            if (membership.leads()) {
                duty.run();
            }
        });
    }

    @Override
    public void start() {
        running = true;
        restore.holdIfMarked();
        membership.start();
        notices.start();
        if (membership.leads()) {
            schedules.start();
        }
        triggers.start(schedules::fire);
        routines.forEach(Routine::start);
    }

    @Override
    public void stop() {
        membership.stop();
        notices.stop();
        routines.forEach(Routine::stop);
        triggers.stop();
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return 0;
    }
}
