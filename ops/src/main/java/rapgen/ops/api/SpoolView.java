package rapgen.ops.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.PrintOrder;
import rapgen.spool.store.Recipients;
import rapgen.spool.store.SpoolEntry;

/**
 * A spool file as the API shows it.
 *
 * @param range the pages that are to be printed, of {@code pages} in all
 * @param to the addresses that a start, a schedule, a report or an operator has given it
 */
public record SpoolView(
        long id,
        @Nullable Long jobId,
        String code,
        @Nullable Integer system,
        String title,
        String owner,
        String state,
        @Nullable String message,
        String printer,
        String form,
        String style,
        long pages,
        String range,
        int copies,
        long bytes,
        @Nullable PartView part,
        List<String> to,
        List<Recipients.Refusal> refused,
        @Nullable DeliveryView delivery,
        boolean kept,
        @Nullable Instant expiresAt,
        Instant createdAt,
        @Nullable Instant printedAt) {

    /** {@code of} is the spool file of the whole run. */
    public record PartView(long of, String name, @Nullable String address) {}

    public record DeliveryView(
            String node, @Nullable String remoteId, long sentBytes, long totalBytes, int copy, long page) {}

    static SpoolView of(SpoolEntry entry) {
        PrintOrder order = entry.order();
        Delivery delivery = entry.delivery();
        Delivery.Sent sent = delivery.sent();
        return new SpoolView(
                entry.id(),
                entry.jobId(),
                entry.code(),
                entry.system(),
                entry.title(),
                entry.owner(),
                entry.state().toString(),
                orNull(entry.message()),
                order.printer(),
                order.form().toString(),
                order.styling().name(),
                order.pages(),
                order.range().toString(),
                order.copies(),
                entry.bytes(),
                entry.parentId() == null
                        ? null
                        : new PartView(
                                entry.parentId(), entry.name(), entry.part().address()),
                entry.deliver().to(),
                delivery.recipients().refused(),
                delivery.node().isEmpty()
                        ? null
                        : new DeliveryView(
                                delivery.node(),
                                orNull(delivery.remoteId()),
                                sent.bytes(),
                                sent.total(),
                                sent.copy(),
                                sent.page()),
                entry.kept(),
                entry.expiresAt(),
                entry.createdAt(),
                delivery.printedAt());
    }

    /** Whether an operator may send it again as it is. */
    public boolean mayBeReleased() {
        return state.matches("held|failed") || (state.equals("printed") && !refused.isEmpty());
    }

    static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
