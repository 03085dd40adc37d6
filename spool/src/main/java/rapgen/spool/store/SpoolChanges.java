package rapgen.spool.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rapgen.jdbc.Columns;
import rapgen.jdbc.StoredJson;

/** What an operator can change, each with one guarded statement. Each says whether its guard held. */
public final class SpoolChanges {
    /** Someone has dealt with it, so its troubles and its time of being put off are over. */
    private static final String ANEW =
            "message = :message, unsettled = FALSE, untold_since = NULL, told_at = NULL, deferred_at = NULL, retry_at = NULL";
    /** Mail that has gone to some of its addresses goes on with the others, unless it is printed again. */
    private static final String ORDER = ANEW + """
        , refused = '', reached = CASE WHEN state = 'PRINTED' THEN '' ELSE reached END,
        printer = :printer, form = :form, pages = :pages, page_range = :range, copies = :copies,
        from_copy = :fromCopy, from_page = :fromPage, typeset_on = NULLIF(:typesetOn, '')""";

    private static final String UNDELIVERED = "(state IN ('HELD', 'FAILED') OR (state = 'PRINTED' AND refused <> ''))";
    private static final String AS_SEEN = "version = :version AND state <> 'PRINTING'";

    private final GuardedUpdates updates;

    SpoolChanges(GuardedUpdates updates) {
        this.updates = updates;
    }

    /** A file that is being sent is only marked: its sender stops, and records how far it got. */
    public boolean hold(long id, String message) {
        return stop(id, SpoolState.HELD, "'WAITING'", message);
    }

    /** For a file that may have been sent since the backup. No node is sending it, and no printer is asked about it. */
    public boolean holdAfterRestore(long id, String message) {
        return updates.apply(
                id,
                "state = 'HELD', stop_as = NULL, " + ANEW,
                "(state IN ('WAITING', 'PRINTING') OR (state = 'HELD' AND unsettled))",
                Map.of("message", message));
    }

    public boolean cancel(long id, String message) {
        return stop(id, SpoolState.CANCELLED, "'WAITING', 'HELD', 'FAILED'", message);
    }

    private boolean stop(long id, SpoolState as, String from, String message) {
        return updates.apply(
                id, """
            state = CASE WHEN state = 'PRINTING' THEN state ELSE '%1$s' END,
            stop_as = CASE WHEN state = 'PRINTING' THEN '%1$s' END, %2$s""".formatted(as.name(), ANEW), "state IN ('PRINTING', " + from + ")", Map.of("message", message));
    }

    /** It keeps its place in the queue. */
    public boolean release(long id, String message) {
        return updates.apply(
                id,
                "state = COALESCE(on_release, 'WAITING'), on_release = NULL, refused = '', " + ANEW,
                UNDELIVERED,
                Map.of("message", message));
    }

    /** Sends mail that has not arrived to other addresses. Those that have had it do not get it again. */
    public boolean readdress(SpoolEntry seen, List<String> to) {
        return updates.apply(
                seen.id(),
                "state = 'WAITING', on_release = NULL, refused = '', deliver = :deliver, "
                        + (seen.parentId() == null ? "" : "part_address = :first, ") + ANEW,
                AS_SEEN,
                Map.of(
                        "version", seen.version(),
                        "deliver", StoredJson.write(seen.deliver().addressed(to)),
                        "first", to.get(0),
                        "message", ""));
    }

    public boolean setCopies(long id, int copies) {
        return updates.apply(
                id,
                "copies = :copies, from_copy = LEAST(from_copy, :copies)",
                "state IN ('WAITING', 'HELD', 'FAILED', 'STORED')",
                Map.of("copies", copies));
    }

    /**
     * Gives a file that is still as it was seen a new order, at the end of that printer's queue.
     *
     * @param onRelease see {@link SpoolEntry#onRelease}
     */
    public boolean reorder(
            SpoolEntry seen, PrintOrder order, SpoolState state, @Nullable SpoolState onRelease, String message) {
        return updates.apply(
                seen.id(),
                ORDER + ", on_release = " + (onRelease == null ? "NULL" : "'" + onRelease.name() + "'") + ", state = '"
                        + state.name() + "', queued_at = :now, fell_back = FALSE",
                AS_SEEN,
                values(seen, order, message));
    }

    /** Lets it go on, in the place that it had. */
    public boolean resume(SpoolEntry seen, PrintOrder order) {
        return updates.apply(
                seen.id(), ORDER + ", state = 'WAITING', on_release = NULL", AS_SEEN, values(seen, order, ""));
    }

    /** It joins the other queue by its age. */
    public boolean fallBack(SpoolEntry seen, PrintOrder order, String message) {
        return updates.apply(seen.id(), ORDER + ", fell_back = TRUE", AS_SEEN, values(seen, order, message));
    }

    public boolean keep(long id, boolean kept) {
        return updates.apply(id, "kept = :kept, expires_at = NULL", "TRUE", Map.of("kept", kept));
    }

    public boolean expireAt(long id, Instant time) {
        return updates.apply(id, "kept = FALSE, expires_at = :time", "TRUE", Map.of("time", Columns.time(time)));
    }

    private static Map<String, Object> values(SpoolEntry seen, PrintOrder order, String message) {
        return Map.of(
                "version",
                seen.version(),
                "printer",
                order.printer(),
                "form",
                order.form().toString(),
                "pages",
                order.pages(),
                "range",
                order.range().toString(),
                "copies",
                order.copies(),
                "fromCopy",
                order.fromCopy(),
                "fromPage",
                order.fromPage(),
                "typesetOn",
                Objects.toString(order.styling().typesetOn(), ""),
                "message",
                message);
    }
}
