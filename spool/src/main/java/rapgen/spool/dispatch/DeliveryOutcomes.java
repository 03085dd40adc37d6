package rapgen.spool.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.printer.Route;
import rapgen.spool.sender.DeliveryRecord;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.DeliveryChanges;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** What becomes of one spool file after a try whose end is certain. Each failure is logged. */
final class DeliveryOutcomes {
    private static final Logger LOG = LoggerFactory.getLogger(DeliveryOutcomes.class);
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private DeliveryOutcomes() {}

    static DeliveryChanges.End printed(SpoolEntry entry, DeliveryRecord deliveryRecord, List<String> warnings) {
        String message = Stream.concat(
                        Stream.of(entry.fellBack() ? entry.message() : "", deliveryRecord.note()),
                        warnings.stream().map(text -> "Warning: " + text))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        if (!deliveryRecord.delivery().recipients().refused().isEmpty()) {
            log(entry, deliveryRecord.note());
        }
        return new DeliveryChanges.End(
                deliveryRecord.delivery(), deliveryRecord.hasBegun(), SpoolState.PRINTED, message, null);
    }

    static DeliveryChanges.End failed(SpoolEntry entry, Delivery delivery, boolean begun, String message) {
        log(entry, message);
        return new DeliveryChanges.End(delivery, begun, SpoolState.FAILED, message, null);
    }

    /** The printer is at fault, not the file. */
    static DeliveryChanges.End waits(SpoolEntry entry, Delivery delivery) {
        return new DeliveryChanges.End(delivery, true, SpoolState.WAITING, entry.message(), null);
    }

    /** Each pause is as long as all those before it, within bounds, and the last ends when the time is up. */
    static DeliveryChanges.End putOff(
            SpoolEntry entry, DeliveryRecord deliveryRecord, String reason, Route route, Instant now) {
        Instant first = Objects.requireNonNullElse(entry.deferredAt(), now);
        Duration pause = Collections.min(
                List.of(LONGEST_PAUSE, Collections.max(List.of(SHORTEST_PAUSE, Duration.between(first, now)))));
        String message = "To be tried again: " + reason + ".";
        if (entry.deferredAt() == null) {
            log(entry, message);
        }
        return new DeliveryChanges.End(
                deliveryRecord.delivery(),
                deliveryRecord.hasBegun(),
                SpoolState.WAITING,
                message,
                Collections.min(
                        List.of(now.plus(pause), first.plus(route.patience().retryFor()))));
    }

    static boolean isLastTry(SpoolEntry entry, Route route, Instant now) {
        return entry.deferredAt() != null
                && !now.isBefore(entry.deferredAt().plus(route.patience().retryFor()));
    }

    private static void log(SpoolEntry entry, String message) {
        LOG.warn(
                "Spool file {}{} for {}: {}",
                entry.id(),
                entry.jobId() == null ? "" : " of job " + entry.jobId(),
                entry.order().printer(),
                message);
    }
}
