package rapgen.scheduler.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.problem.Wording;
import rapgen.spool.store.DeliveryState;

/**
 * How far the output of a job, or of a schedule's run, has come. A failure makes it undelivered only when every file
 * has been tried, so that whoever waits for the end of "pending" sees the whole result.
 *
 * @param pending with the next two, a count of spool files
 * @param reason why the first that is undelivered is so, or why nothing was sent
 */
public record DeliveryStatus(
        DeliveryState state,
        int pending,
        int delivered,
        int undelivered,
        @Nullable String reason) {
    public static final DeliveryStatus NONE = new DeliveryStatus(DeliveryState.NONE, 0, 0, 0, null);

    private static final List<DeliveryState> BY_WEIGHT =
            List.of(DeliveryState.NONE, DeliveryState.DELIVERED, DeliveryState.UNDELIVERED, DeliveryState.PENDING);

    static DeliveryStatus of(Map<DeliveryState, Integer> files, @Nullable String reason) {
        return new DeliveryStatus(
                files.keySet().stream()
                        .filter(state -> files.getOrDefault(state, 0) > 0)
                        .max(Comparator.comparing(BY_WEIGHT::indexOf))
                        .orElse(DeliveryState.NONE),
                files.getOrDefault(DeliveryState.PENDING, 0),
                files.getOrDefault(DeliveryState.DELIVERED, 0),
                files.getOrDefault(DeliveryState.UNDELIVERED, 0),
                reason);
    }

    /** For when all that is still on its way has been put off, which may last for hours. */
    DeliveryStatus allTried() {
        return undelivered == 0
                ? this
                : new DeliveryStatus(DeliveryState.UNDELIVERED, pending, delivered, undelivered, reason);
    }

    /** From a row of the table of jobs. */
    public static DeliveryStatus read(ResultSet row) throws SQLException {
        return new DeliveryStatus(
                DeliveryState.valueOf(row.getString("delivery")),
                row.getInt("files_pending"),
                row.getInt("files_delivered"),
                row.getInt("files_undelivered"),
                row.getString("delivery_reason"));
    }

    /** The counts after one file has gone from one outcome to another. */
    Map<DeliveryState, Integer> filesAfter(DeliveryState from, DeliveryState to) {
        Map<DeliveryState, Integer> files = new EnumMap<>(Map.of(
                DeliveryState.PENDING,
                pending,
                DeliveryState.DELIVERED,
                delivered,
                DeliveryState.UNDELIVERED,
                undelivered));
        files.merge(from, -1, Integer::sum);
        files.merge(to, 1, Integer::sum);
        return files;
    }

    /** Together with that of a later job. */
    public DeliveryStatus and(DeliveryStatus later) {
        return new DeliveryStatus(
                Collections.max(List.of(state, later.state), Comparator.comparing(BY_WEIGHT::indexOf)),
                pending + later.pending,
                delivered + later.delivered,
                undelivered + later.undelivered,
                undelivered > 0 || later.reason == null ? reason : later.reason);
    }

    public String counted() {
        return counted(pending, delivered, undelivered);
    }

    /** Such as "5 of 8 files delivered, 2 not delivered, 1 on its way". */
    public static String counted(int pending, int delivered, int undelivered) {
        int files = pending + delivered + undelivered;
        return delivered + " of " + Wording.count(files, "file") + " delivered"
                + (undelivered == 0 ? "" : ", " + undelivered + " not delivered")
                + (pending == 0 ? "" : ", " + pending + (pending == 1 ? " on its way" : " on their way"));
    }
}
