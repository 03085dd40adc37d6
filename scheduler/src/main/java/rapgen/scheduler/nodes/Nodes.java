package rapgen.scheduler.nodes;

import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Durability;
import rapgen.problem.NotFound;
import rapgen.problem.Wording;
import rapgen.scheduler.database.ServerDatabase;

/** The table of nodes. Leases are counted on the database's clock alone, so the nodes' clocks need not agree. */
public final class Nodes {

    private static final String LEASE = "INTERVAL '12' SECOND";

    /** The lease that is left at least, as long as renewals come in time: none more than 4 seconds after the last. */
    private static final String FRESH = "lease_until > now() + INTERVAL '8' SECOND";

    private final Durability database;
    private final JdbcClient jdbc;
    private final JdbcClient leases;
    private final boolean shared;
    private final String self;

    /** Since when this node has renewed without a break, on the database's clock. Null after a break. */
    private volatile @Nullable OffsetDateTime steadySince;

    public Nodes(ServerDatabase database) {
        this.database = database.durability();
        this.jdbc = this.database.jdbc();
        this.leases = JdbcClient.create(database.forLeases());
        this.shared = database.isShared();
        this.self = database.node();
    }

    public String self() {
        return self;
    }

    /** Whether there can be other nodes. */
    public boolean areMany() {
        return shared;
    }

    public void join(int ports, boolean draining) {
        steadySince = null;
        database.commit(() -> {
            jdbc.sql("DELETE FROM node WHERE name = ? OR NOT ?")
                    .params(self, shared)
                    .update();
            return jdbc.sql("INSERT INTO node (name, ports, draining, lease_until) VALUES (?, ?, ?, now() + " + LEASE
                            + ")")
                    .params(self, ports, draining)
                    .update();
        });
    }

    /** False if the others have given this node up. */
    public boolean renew() {
        record Renewal(OffsetDateTime at, boolean inTime) {}
        OffsetDateTime since = steadySince;
        steadySince = null;
        // The row tells whether it is in time, since a promoted standby may lack renewals that seemed to succeed.
        Optional<Renewal> renewal = leases.sql("UPDATE node SET lease_until = now() + " + LEASE
                        + " WHERE name = :self RETURNING now(), (SELECT " + FRESH + " FROM node WHERE name = :self)")
                .param("self", self)
                .query((row, number) -> new Renewal(row.getObject(1, OffsetDateTime.class), row.getBoolean(2)))
                .optional();
        renewal.ifPresent(done -> steadySince = since != null && done.inTime() ? since : done.at());
        return renewal.isPresent();
    }

    /**
     * Says whether there were any. Only a node that has itself renewed for a whole lease, and up to now, removes others:
     * else the database may have been out of reach for them too.
     */
    public boolean removeLapsed() {
        OffsetDateTime since = steadySince;
        return since != null
                && leases.sql("DELETE FROM node WHERE lease_until < now() AND ? <= now() - " + LEASE + " AND (SELECT "
                                        + FRESH + " FROM node WHERE name = ?)")
                                .params(since, self)
                                .update()
                        > 0;
    }

    public void leave() {
        database.commit(
                () -> jdbc.sql("DELETE FROM node WHERE name = ?").param(self).update());
    }

    public Roster roster() {
        AtomicInteger next = new AtomicInteger(1);
        return new Roster(
                jdbc.sql("SELECT * FROM node ORDER BY id")
                        .query((row, number) -> new Node(
                                row.getString("name"),
                                next.getAndAdd(row.getInt("ports")),
                                row.getInt("ports"),
                                row.getBoolean("draining")))
                        .list(),
                Set.copyOf(jdbc.sql("SELECT port FROM paused_port")
                        .query((row, number) -> row.getInt(1))
                        .list()));
    }

    public void setPorts(String node, int ports) {
        require(
                node,
                database.commit(() -> jdbc.sql("UPDATE node SET ports = ? WHERE name = ?")
                        .params(ports, node)
                        .update()));
    }

    /** Null stands for every node. */
    public void setDraining(@Nullable String node, boolean draining) {
        int changed = database.commit(() -> jdbc.sql("UPDATE node SET draining = ? WHERE name = ? OR ?")
                .params(draining, Objects.toString(node, ""), node == null)
                .update());
        if (node != null) {
            require(node, changed);
        }
    }

    public void setPaused(int port, boolean paused) {
        try {
            database.commit(() -> jdbc.sql(
                            paused
                                    ? "INSERT INTO paused_port (port) VALUES (?)"
                                    : "DELETE FROM paused_port WHERE port = ?")
                    .param(port)
                    .update());
        } catch (DuplicateKeyException e) {
            // It was paused already.
        }
    }

    private void require(String node, int changed) {
        if (changed == 0) {
            throw new NotFound("there is no node " + Wording.quote(node) + "."
                    + Wording.suggest(
                            "", roster().nodes().stream().map(Node::name).toList()));
        }
    }
}
