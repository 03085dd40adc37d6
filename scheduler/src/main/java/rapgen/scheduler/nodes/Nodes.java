package rapgen.scheduler.nodes;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.problem.NotFound;
import rapgen.config.problem.Wording;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.spool.store.Durability;

/** The table of nodes. Leases are counted on the database's clock alone, so the nodes' clocks need not agree. */
public final class Nodes {

    private static final String LEASE = "INTERVAL '12' SECOND";

    private final Durability database;
    private final JdbcClient jdbc;
    private final boolean shared;
    private final String self;

    public Nodes(ServerDatabase database) {
        this.database = database.durability();
        this.jdbc = this.database.jdbc();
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
        database.commit(() -> {
            jdbc.sql("DELETE FROM node WHERE name = ? OR NOT ?")
                    .params(self, shared)
                    .update();
            return jdbc.sql(
                            "INSERT INTO node (name, ports, draining, lease_until) VALUES (?, ?, ?, CURRENT_TIMESTAMP + "
                                    + LEASE + ")")
                    .params(self, ports, draining)
                    .update();
        });
    }

    /** False if the others have given this node up. */
    public boolean renew() {
        return jdbc.sql("UPDATE node SET lease_until = CURRENT_TIMESTAMP + " + LEASE + " WHERE name = ?")
                        .param(self)
                        .update()
                == 1;
    }

    /** Says whether there were any. After a restart of the database, every node gets a whole lease in which to come back. */
    public boolean removeLapsed() {
        return jdbc.sql(
                                "DELETE FROM node WHERE lease_until < CURRENT_TIMESTAMP AND pg_postmaster_start_time() < CURRENT_TIMESTAMP - "
                                        + LEASE)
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
