package rapgen.ops.server;

import java.time.Duration;
import java.util.List;
import org.springframework.context.SmartLifecycle;
import rapgen.config.home.Settings;
import rapgen.ops.api.EventStream;
import rapgen.ops.metrics.QueueMetrics;
import rapgen.ops.users.AuditTrail;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.housekeeping.Housekeeping;
import rapgen.scheduler.housekeeping.Routine;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.schedule.QuartzTriggers;
import rapgen.scheduler.schedule.Schedules;

/** Starts what works in the background before the first request is taken, and stops it after the last. */
final class Workers implements SmartLifecycle {
    private static final Duration EVERY_SECOND = Duration.ofSeconds(1);

    private final PhantomPorts ports;
    private final Schedules schedules;
    private final QuartzTriggers triggers;
    private final List<Routine> routines;
    private volatile boolean running;

    Workers(
            PhantomPorts ports,
            Schedules schedules,
            QuartzTriggers triggers,
            AlertOutbox alerts,
            Housekeeping housekeeping,
            QueueMetrics metrics,
            EventStream events,
            AuditTrail audit,
            Settings settings) {
        this.ports = ports;
        this.schedules = schedules;
        this.triggers = triggers;
        this.routines = List.of(
                new Routine("schedules", EVERY_SECOND, () -> {
                    schedules.review();
                    metrics.refresh();
                }),
                new Routine("alerts", EVERY_SECOND, alerts::sendWaiting),
                new Routine("events", EVERY_SECOND, events::tick),
                new Routine("housekeeping", housekeeping.pause(), () -> {
                    housekeeping.sweep();
                    audit.expire(settings.retention().audit());
                }));
    }

    @Override
    public void start() {
        running = true;
        ports.start();
        schedules.start();
        triggers.start(schedules::fire);
        routines.forEach(Routine::start);
    }

    @Override
    public void stop() {
        ports.close();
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
