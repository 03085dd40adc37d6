package rapgen.spool.courier;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rapgen.spool.parcel.Parcel;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.DeliveryChanges;
import rapgen.spool.store.Recipients;

/** Keeps the record of one delivery on disk while a courier carries it out. */
public final class Handover {
    private final DeliveryChanges changes;
    private final Parcel parcel;
    private final String node;
    private final BooleanSupplier stopping;
    private final Condition printer;
    private final boolean lastTry;
    private volatile Recipients recipients;
    private volatile boolean begun;
    private volatile Delivery.Sent sent = Delivery.Sent.NOTHING;
    private volatile String remoteId = "";
    private String note = "";
    private @Nullable Delivery recorded;

    /** Hears how the printer is while a delivery waits for it, as when it is out of paper. */
    public interface Condition {
        /** It may be called again and again, with the same reason. */
        void atFault(String reason);

        void working();
    }

    /**
     * @param stopping says that the server can wait no longer
     * @param lastTry whether the file has been put off for as long as its printer allows
     */
    public Handover(
            DeliveryChanges changes,
            Parcel parcel,
            String node,
            BooleanSupplier stopping,
            Condition printer,
            boolean lastTry) {
        this.printer = printer;
        this.lastTry = lastTry;
        this.recipients = parcel.entry().delivery().recipients();
        this.changes = changes;
        this.parcel = parcel;
        this.node = node;
        this.stopping = stopping;
    }

    public boolean hasBegun() {
        return begun;
    }

    public Delivery delivery() {
        return new Delivery(node, remoteId, sent, recipients, null);
    }

    /** What the operator should know of a delivery that succeeded. */
    public String note() {
        return note;
    }

    public boolean isLastTry() {
        return lastTry;
    }

    Condition printer() {
        return printer;
    }

    void answered(Recipients now) {
        recipients = now;
    }

    String node() {
        return node;
    }

    /** From here on, a crash leaves the file held. */
    void begin(String remote) throws Declined {
        remoteId = remote;
        sent = parcel.route().to().isDevice() ? parcel.reach(0) : Delivery.Sent.NOTHING;
        if (stopping.getAsBoolean() || !changes.begin(parcel.entry(), delivery())) {
            throw new Declined(Declined.Kind.WITHDRAWN, "it is no longer to be sent");
        }
        recorded = delivery();
        begun = true;
    }

    void knownAs(String remote) {
        remoteId = remote;
    }

    void remark(String text) {
        note = text;
    }

    void sent(long bytes) {
        sent = parcel.reach(bytes);
    }

    /** Records the progress, and says whether to go on. A database that is away does not cut a printout in two. */
    synchronized boolean report() {
        try {
            Delivery now = delivery();
            if (begun && !now.equals(recorded)) {
                changes.progress(parcel.entry().id(), now);
                recorded = now;
            }
            return !stopping.getAsBoolean()
                    && (!begun || changes.isWanted(parcel.entry().id(), node));
        } catch (RuntimeException databaseAway) {
            return !stopping.getAsBoolean();
        }
    }
}
