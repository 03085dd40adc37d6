package rapgen.spool.store;

import java.util.HashMap;
import java.util.Map;

/** The steps of a delivery, each one guarded statement that is on disk when it returns. */
public final class DeliveryChanges {
    private static final String MINE = "state = 'PRINTING' AND node = :node";
    private static final String SENT =
            "sent_bytes = :bytes, total_bytes = :total, sent_copy = :copy, sent_page = :page, remote_id = :remote";

    private final GuardedUpdates updates;

    DeliveryChanges(GuardedUpdates updates) {
        this.updates = updates;
    }

    /** Comes just before the first byte. It fails if the file has changed, or its printer is paused or taken. */
    public boolean begin(SpoolEntry seen, Delivery delivery) {
        Map<String, Object> values = values(delivery, "");
        values.putAll(Map.of("version", seen.version(), "printer", seen.order().printer()));
        return updates.apply(
                seen.id(), "state = 'PRINTING', node = :node, stop_as = NULL, printed_at = NULL, " + SENT, """
            state = 'WAITING' AND version = :version
            AND NOT EXISTS (SELECT 1 FROM spool_file other WHERE other.state = 'PRINTING' AND other.printer = :printer)
            AND NOT EXISTS (SELECT 1 FROM printer_state p WHERE p.name = :printer AND p.paused)""", values);
    }

    public void progress(long id, Delivery delivery) {
        updates.apply(id, SENT, MINE, values(delivery, ""));
    }

    /** Whether a node is still to go on sending. */
    public boolean isWanted(long id, String node) {
        return !updates.queries()
                .where("id = ? AND state = 'PRINTING' AND node = ? AND stop_as IS NULL", id, node)
                .isEmpty();
    }

    public void printed(long id, Delivery delivery, String message) {
        updates.apply(
                id,
                "state = 'PRINTED', printed_at = :now, message = :message, " + SENT,
                MINE,
                values(delivery, message));
    }

    /** The other end has said that it prints none of it. A hold or cancel that came meanwhile stands. */
    public void notTaken(long id, Delivery delivery, SpoolState state, String message) {
        updates.apply(
                id,
                "state = COALESCE(stop_as, '" + state.name()
                        + "'), message = CASE WHEN stop_as IS NULL THEN :message ELSE message END",
                MINE,
                values(delivery, message));
    }

    /** Some of it may have been printed, so only an operator or the other end's word sends it again. */
    public void brokeOff(long id, Delivery delivery, String message, String howFar) {
        Map<String, Object> values = values(delivery, message);
        values.put("howFar", howFar);
        updates.apply(
                id,
                "state = COALESCE(stop_as, 'HELD'), unsettled = (stop_as IS NULL), "
                        + "message = CASE WHEN stop_as IS NULL THEN :message ELSE CONCAT(message, :howFar) END, "
                        + SENT,
                MINE,
                values);
    }

    /** For a waiting file that cannot be sent. */
    public void fail(SpoolEntry seen, String message) {
        updates.apply(
                seen.id(),
                "state = 'FAILED', message = :message",
                "state = 'WAITING' AND version = :version",
                Map.of("version", seen.version(), "message", message));
    }

    /** Records what the other end has said of a delivery that broke off. */
    public void settle(SpoolEntry seen, SpoolState state, String message) {
        updates.apply(
                seen.id(),
                "state = '" + state.name() + "', unsettled = FALSE, message = :message"
                        + (state == SpoolState.PRINTED ? ", printed_at = :now" : ""),
                "state = 'HELD' AND unsettled AND version = :version",
                Map.of("version", seen.version(), "message", message));
    }

    private static Map<String, Object> values(Delivery delivery, String message) {
        Delivery.Sent sent = delivery.sent();
        return new HashMap<>(Map.of(
                "node",
                delivery.node(),
                "remote",
                delivery.remoteId(),
                "bytes",
                sent.bytes(),
                "total",
                sent.total(),
                "copy",
                sent.copy(),
                "page",
                sent.page(),
                "message",
                message));
    }
}
