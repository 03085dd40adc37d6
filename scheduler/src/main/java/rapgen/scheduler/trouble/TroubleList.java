package rapgen.scheduler.trouble;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rapgen.jdbc.Durability;
import rapgen.problem.Conflict;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.schedule.RunQueries;
import rapgen.scheduler.schedule.Schedules;
import rapgen.spool.manager.Printers;
import rapgen.spool.store.SpoolStore;

/**
 * All that needs an operator. It is worked out from the present state each time, so a trouble goes when it is mended and
 * at no other time, unless someone acknowledges it.
 */
public final class TroubleList {
    private final Acknowledgements acknowledgements;
    private final ServerTroubles server;
    private final JobTroubles jobs;
    private final ScheduleTroubles schedules;

    public TroubleList(
            Durability database,
            SpoolStore spool,
            DmsR dmsR,
            Schedules schedules,
            PhantomPorts ports,
            Printers printers,
            Restore restore,
            Clock clock) {
        this.acknowledgements = new Acknowledgements(database, clock);
        this.server = new ServerTroubles(database.jdbc(), ports, printers, restore);
        this.jobs = new JobTroubles(database.jdbc(), spool.queries(), dmsR);
        this.schedules = new ScheduleTroubles(new RunQueries(database.jdbc()), schedules);
    }

    /** With those that were acknowledged in the last day and still stand. A stoppage that lasts longer is a trouble again. */
    public List<Trouble> all() {
        Map<String, String> acknowledged = acknowledgements.recent();
        OffsetDateTime since = acknowledgements.since();
        return Stream.of(server.all(), jobs.all(since), schedules.all(since, acknowledged.keySet()))
                .flatMap(troubles -> troubles)
                .map(trouble -> trouble.acknowledged(acknowledged.get(trouble.id())))
                .sorted(Comparator.comparing(Trouble::kind))
                .toList();
    }

    public void acknowledge(List<Trouble> troubles, String user) {
        if (troubles.stream().anyMatch(trouble -> trouble.kind() == Trouble.Kind.RESTORED)) {
            throw new Conflict("a restore needs a decision: release or cancel what it holds.");
        }
        acknowledgements.add(
                troubles.stream().flatMap(trouble -> trouble.keys().stream()).toList(), user);
    }
}
