package rapgen.ops.api;

import rapgen.scheduler.queue.DeliveryStatus;

/** The spool files of a job or a schedule's run that are to be sent, as the API counts them. */
public record DeliveryCounts(int pending, int delivered, int undelivered) {
    static DeliveryCounts of(DeliveryStatus status) {
        return new DeliveryCounts(status.pending(), status.delivered(), status.undelivered());
    }

    /** Empty while there are none. */
    public String inWords() {
        return pending + delivered + undelivered == 0 ? "" : DeliveryStatus.counted(pending, delivered, undelivered);
    }
}
