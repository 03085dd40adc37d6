package rapgen.scheduler.queue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.database.TransactionLock;

/** Picks the job for a free port, so that no two ports of any node get the same one. */
final class Claims {

    /**
     * It passes over a job whose report has as many running as it may. Two jobs that have each seen a server go down
     * twice never run together, so that one that brings it down does not take the other with it for the third time.
     */
    private static final String MAY_START = """
            state = 'QUEUED' AND after_job IS NULL AND retry_at IS NULL
            AND (max_running IS NULL OR max_running > (SELECT COUNT(*) FROM job r WHERE r.state = 'RUNNING' AND r.code = j.code))
            AND (crashes < 2 OR NOT EXISTS (SELECT 1 FROM job r WHERE r.state = 'RUNNING' AND r.crashes >= 2))""";

    private static final String IN_LINE = " ORDER BY state, wanted_port, priority, id LIMIT ";

    private static final String FIRST_IN_LINE =
            "SELECT id, max_running IS NOT NULL OR crashes >= 2 FROM job j WHERE wanted_port = ? AND " + MAY_START
                    + IN_LINE + 1;

    private final ServerDatabase database;
    private final JdbcClient jdbc;
    private final JobChanges changes;
    private final TransactionLock claiming;

    private record Candidate(long id, boolean limited) {}

    Claims(ServerDatabase database, JobChanges changes) {
        this.database = database;
        this.jdbc = database.durability().jdbc();
        this.changes = changes;
        this.claiming = new TransactionLock(database, "claiming");
    }

    /**
     * One query answers it, unless more jobs wait than there are idle ports. The search then skips along the index from
     * one wanted port to the next, so its cost does not grow with the number of jobs that wait for a busy port.
     */
    Set<Integer> withWork(List<Integer> idlePorts) {
        NavigableSet<Integer> idle = new TreeSet<>(idlePorts);
        Set<Integer> called = new HashSet<>();
        long forAnyPort = 0;
        Integer from = Job.ANY_PORT;
        while (from != null && called.size() + forAnyPort < idle.size()) {
            List<Integer> wanted = jdbc.sql("SELECT wanted_port FROM job j WHERE wanted_port BETWEEN ? AND ? AND "
                            + MAY_START + IN_LINE + idle.size())
                    .params(from, idle.last())
                    .query((row, number) -> row.getInt(1))
                    .list();
            forAnyPort += Collections.frequency(wanted, Job.ANY_PORT);
            wanted.stream().filter(idle::contains).forEach(called::add);
            from = wanted.size() < idle.size() ? null : idle.higher(wanted.get(wanted.size() - 1));
        }
        called.addAll(idlePorts.stream()
                .filter(port -> !called.contains(port))
                .limit(forAnyPort)
                .toList());
        return called;
    }

    /** Starts a job, within the caller's transaction. */
    Optional<Long> claim(int port) {
        if (!database.isShared()) {
            claiming.hold();
        } else if (!isOpen(port)) {
            return Optional.empty();
        }

        while (true) {
            Optional<Candidate> first = firstInLine(port);
            if (database.isShared() && first.filter(Candidate::limited).isPresent()) {
                // A row lock cannot keep another node from starting a second job of the report, so these take turns.
                claiming.hold();
                first = firstInLine(port);
            }
            if (first.isEmpty() || changes.start(first.get().id(), port, database.node())) {
                return first.map(Candidate::id);
            }
        }
    }

    /** What another node has just ordered for this one may not have been heard of yet. */
    private boolean isOpen(int port) {
        return jdbc.sql("""
                        SELECT 1 FROM node WHERE name = :node AND NOT draining
                          AND NOT EXISTS (SELECT 1 FROM paused_port WHERE port = :port)
                          AND NOT EXISTS (SELECT 1 FROM job WHERE state = 'RUNNING' AND port = :port)
                        FOR SHARE""")
                .param("node", database.node())
                .param("port", port)
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    private Optional<Candidate> firstInLine(int port) {
        String locking = database.isShared() ? " FOR UPDATE OF j SKIP LOCKED" : "";
        IntFunction<Optional<Candidate>> wanting = wanted -> jdbc.sql(FIRST_IN_LINE + locking)
                .param(wanted)
                .query((row, number) -> new Candidate(row.getLong(1), row.getBoolean(2)))
                .optional();
        return wanting.apply(port).or(() -> wanting.apply(Job.ANY_PORT));
    }
}
