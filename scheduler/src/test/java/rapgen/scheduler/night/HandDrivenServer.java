package rapgen.scheduler.night;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.jdbc.Durability;
import rapgen.jdbc.StoredJson;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.housekeeping.Housekeeping;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.launch.DmsRapgenTaq;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Nodes;
import rapgen.scheduler.ports.Membership;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.schedule.Arrivals;
import rapgen.scheduler.schedule.Firing;
import rapgen.scheduler.schedule.RunControl;
import rapgen.scheduler.schedule.RunQueries;
import rapgen.scheduler.schedule.RunStarter;
import rapgen.scheduler.schedule.ScheduleRun;
import rapgen.scheduler.schedule.Schedules;
import rapgen.scheduler.schedule.WaitingRuns;
import rapgen.scheduler.trouble.NightSummary;
import rapgen.scheduler.trouble.Trouble;
import rapgen.scheduler.trouble.TroubleList;
import rapgen.spool.manager.Printers;
import rapgen.spool.store.SpoolStore;

/** A server's queue and schedules in this process. Its ports work by themselves, and all else when the clock is moved. */
final class HandDrivenServer implements AutoCloseable {

    final ServerDatabase database;
    final JobQueue queue;
    final DmsR dmsR;
    final SpoolStore spool;
    final Housekeeping housekeeping;
    final PhantomPorts ports;
    final Schedules schedules;
    final RunControl control;
    final Restore restore;
    final TroubleList troubles;

    private final SettableClock clock;
    private final Membership membership;
    private final WaitingRuns waiting;
    private final Arrivals arrivals;
    private final NightSummary summary;

    HandDrivenServer(HomeFolder homes, SettableClock clock) {
        this.clock = clock;
        Home home = Home.at(homes.folder());
        Settings settings = home.settings();
        VarFolder var = VarFolder.in(homes.folder());
        database = ServerDatabase.open(settings.database(), var);
        Durability durability = database.durability();
        spool = new SpoolStore(durability, var.spool(), clock);
        housekeeping = new Housekeeping(durability, spool, var, settings.retention(), clock);
        Nodes nodes = new Nodes(database);
        ClusterNotices notices = new ClusterNotices(database);
        queue = new JobQueue(database, spool, clock, 1000);
        membership = new Membership(
                nodes,
                queue,
                new DmsRapgenTaq(queue.queries(), spool, new LiveSettings(home, settings), var, clock),
                notices,
                settings,
                clock);
        ports = new PhantomPorts(queue, nodes, membership, notices);
        dmsR = new DmsR(home, queue, spool.folder().styles(), ports::count, clock);
        AlertOutbox alerts = new AlertOutbox(durability, queue, new LiveSettings(home, settings), clock);
        RunStarter starter = new RunStarter(home, durability, dmsR, queue, alerts, clock);
        schedules = new Schedules(
                home, durability, new Firing(durability, starter, alerts, clock), (name, time) -> {}, clock);
        waiting = new WaitingRuns(home, new LiveSettings(home, settings), schedules, durability, starter, clock);
        arrivals = new Arrivals(new LiveSettings(home, settings), schedules, durability, starter, waiting, clock);
        control = new RunControl(schedules, durability, starter, waiting, clock);
        restore = new Restore(durability, queue, spool, schedules, var, clock);
        troubles =
                new TroubleList(durability, spool, dmsR, schedules, ports, new Printers(spool, home), restore, clock);
        summary = new NightSummary(new LiveSettings(home, settings), durability, schedules, troubles, alerts, clock);
        restore.holdIfMarked();
        membership.start();
        schedules.start();
    }

    /** Sets the clock, such as to "03-02T02:30", in 2026. Then all that is due is done, and every job that can run ends. */
    void at(String time) {
        clock.set(LocalDateTime.parse("2026-" + time).toInstant(ZoneOffset.UTC));
        turn();
    }

    void turn() {
        List<String> before;
        do {
            before = standing();
            schedules.review();
            schedules.all().forEach(status -> schedules.fire(status.name()));
            arrivals.look();
            waiting.review();
            queue.retries().allowDue();
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .atMost(Duration.ofMinutes(2))
                    .until(this::isIdle);
        } while (!before.equals(standing()));
        summary.sendIfDue();
    }

    private boolean isIdle() {
        return ports.isDraining()
                || column(
                                "SELECT id FROM job WHERE state = 'RUNNING' OR (state = 'QUEUED' AND retry_at IS NULL AND after_job IS NULL)")
                        .isEmpty();
    }

    private List<String> standing() {
        return column("SELECT CONCAT(id, state) FROM schedule_run ORDER BY id");
    }

    /** Oldest first. */
    List<ScheduleRun> runs(String schedule) {
        return new RunQueries(database.durability().jdbc()).where("name = ? ORDER BY planned_at, id", schedule);
    }

    ScheduleRun lastRun(String schedule) {
        return runs(schedule).get(runs(schedule).size() - 1);
    }

    /** Each run's day, time and state, such as "03-02T02:30 done". */
    List<String> results(String schedule) {
        return runs(schedule).stream()
                .map(run -> run.plannedAt().toString().substring(5, 16) + " " + run.state())
                .toList();
    }

    /** Those that have been raised. None is ever sent. */
    List<Alert> alerts() {
        return column("SELECT content FROM alert ORDER BY id").stream()
                .map(json -> StoredJson.read(json, Alert.class))
                .toList();
    }

    List<String> openTroubles() {
        return troubles.all().stream()
                .filter(trouble -> trouble.acknowledgedBy() == null)
                .map(Trouble::title)
                .toList();
    }

    private List<String> column(String sql) {
        return database.durability().jdbc().sql(sql).query(String.class).list();
    }

    @Override
    public void close() {
        membership.stop();
        database.close();
    }
}
