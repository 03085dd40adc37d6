package rapgen.spool.store;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an operator can change, each with one guarded statement. Each says whether its guard held. */
public final class SpoolChanges {
    private static final String ORDER = """
        printer = :printer, form = :form, pages = :pages, page_range = :range, copies = :copies,
        from_copy = :fromCopy, from_page = :fromPage, message = :message, unsettled = FALSE""";
    private static final String AS_SEEN = "version = :version AND state <> 'PRINTING'";

    private final GuardedUpdates updates;

    SpoolChanges(GuardedUpdates updates) {
        this.updates = updates;
    }

    /** A file that is being sent is only marked: its sender stops, and records how far it got. */
    public boolean hold(long id, String message) {
        return stop(id, SpoolState.HELD, "'WAITING'", message);
    }

    public boolean cancel(long id, String message) {
        return stop(id, SpoolState.CANCELLED, "'WAITING', 'HELD', 'FAILED'", message);
    }

    private boolean stop(long id, SpoolState as, String from, String message) {
        return updates.apply(
                id, """
            state = CASE WHEN state = 'PRINTING' THEN state ELSE '%1$s' END,
            stop_as = CASE WHEN state = 'PRINTING' THEN '%1$s' END, message = :message, unsettled = FALSE""".formatted(as.name()), "state IN ('PRINTING', " + from + ")", Map.of("message", message));
    }

    /** It keeps its place in the queue. */
    public boolean release(long id, String message) {
        return updates.apply(
                id,
                "state = COALESCE(on_release, 'WAITING'), on_release = NULL, message = :message, unsettled = FALSE",
                "state IN ('HELD', 'FAILED')",
                Map.of("message", message));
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
                "message",
                message);
    }
}
