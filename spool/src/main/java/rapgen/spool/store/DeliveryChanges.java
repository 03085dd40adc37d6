package rapgen.spool.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.jdbc.Columns;

/** The steps of a delivery, each one guarded statement that is on disk when it returns. */
public final class DeliveryChanges {
    private static final String MINE = "state = 'PRINTING' AND node = :node";
    private static final String UNTOLD = "untold_since = COALESCE(untold_since, :now), told_at = NULL";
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

    /** Whether someone has held or cancelled what a node is sending. */
    public boolean isCalledOff(long id, String node) {
        return !updates.queries()
                .where("id = ? AND state = 'PRINTING' AND node = ? AND stop_as IS NOT NULL", id, node)
                .isEmpty();
    }

    /** Gives a file that is printing to another node. Says whether the first still had it. */
    public boolean passOn(long id, String from, String to) {
        return updates.apply(id, "node = :to", MINE, Map.of("node", from, "to", to));
    }

    /**
     * How a try has ended, when that is certain.
     *
     * @param begun whether {@link #begin} came before it
     * @param retryAt when a file that the other end has put off is tried again
     */
    public record End(
            Delivery delivery,
            boolean begun,
            SpoolState state,
            String message,
            @Nullable Instant retryAt) {}

    /** Unless the file is printed, a hold or cancel that came meanwhile stands. Says whether it was recorded. */
    public boolean end(SpoolEntry seen, End end) {
        Map<String, Object> values = values(end.delivery(), end.message());
        values.put("version", seen.version());
        String state = "'" + end.state().name() + "'";
        List<String> set = new ArrayList<>(List.of("reached = :reached, refused = :refused"));
        set.add(
                end.begun() && end.state() != SpoolState.PRINTED
                        ? "state = COALESCE(stop_as, " + state
                                + "), message = CASE WHEN stop_as IS NULL THEN :message ELSE message END"
                        : "state = " + state + ", message = :message");
        if (end.state() == SpoolState.PRINTED) {
            set.add(end.begun() ? "printed_at = :now, " + SENT : "printed_at = :now");
        }
        if (end.retryAt() != null) {
            // It goes to the back of the queue, so that files that are put off again and again starve no others.
            set.add("deferred_at = COALESCE(deferred_at, :now), retry_at = :retry, queued_at = :retry");
            values.put("retry", Columns.time(end.retryAt()));
        }
        if (end.state() == SpoolState.FAILED
                || end.delivery().recipients().refused().size()
                        > seen.delivery().recipients().refused().size()) {
            set.add(UNTOLD);
        }
        return updates.apply(
                seen.id(),
                String.join(", ", set),
                end.begun() ? MINE : "state = 'WAITING' AND version = :version",
                values);
    }

    /** Some of it may have been printed, so only an operator or the other end's word sends it again. */
    public void brokeOff(long id, Delivery delivery, String message, String howFar) {
        Map<String, Object> values = values(delivery, message);
        values.put("howFar", howFar);
        updates.apply(
                id,
                "state = COALESCE(stop_as, 'HELD'), unsettled = (stop_as IS NULL), "
                        + "untold_since = CASE WHEN stop_as IS NULL THEN CAST(:now AS TIMESTAMP WITH TIME ZONE) END, "
                        + "message = CASE WHEN stop_as IS NULL THEN :message ELSE CONCAT(message, :howFar) END, "
                        + SENT,
                MINE,
                values);
    }

    /** Records what the other end has said of a delivery that broke off. */
    public void settle(SpoolEntry seen, SpoolState state, String message) {
        updates.apply(
                seen.id(),
                "state = '" + state.name() + "', unsettled = FALSE, message = :message"
                        + (state == SpoolState.PRINTED ? ", printed_at = :now" : "")
                        + (state == SpoolState.HELD
                                ? ""
                                : state == SpoolState.FAILED ? ", " + UNTOLD : ", untold_since = NULL, told_at = NULL"),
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
                "reached",
                delivery.recipients().reachedLines(),
                "refused",
                delivery.recipients().refusedLines(),
                "message",
                message));
    }
}
