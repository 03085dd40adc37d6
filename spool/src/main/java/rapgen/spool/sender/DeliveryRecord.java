package rapgen.spool.sender;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.DeliveryChanges;
import rapgen.spool.store.Recipients;
import rapgen.spool.store.SpoolEntry;

/** Keeps the record of one delivery on disk while a sender carries it out. */
public final class DeliveryRecord {
    private final DeliveryChanges changes;
    private final SpoolEntry entry;
    private final LongFunction<Delivery.Sent> reach;
    private final String node;
    private final BooleanSupplier stopping;
    private final Condition printer;
    private final boolean lastTry;
    private volatile Recipients recipients;
    private volatile boolean begun;
    private volatile Delivery.Sent sent = Delivery.Sent.NOTHING;
    private Delivery.Sent sentAtFirst = Delivery.Sent.NOTHING;
    private volatile String remoteId = "";
    private final List<String> notes = new ArrayList<>();
    private @Nullable Delivery recorded;

    /** Hears how the printer is while a delivery waits for it, as when it is out of paper. It throws nothing. */
    public interface Condition {
        /** It may be called again and again, with the same reason. */
        void atFault(String reason);

        void working();
    }

    /**
     * @param stopping says that the server can wait no longer
     * @param lastTry whether the file has been put off for as long as its printer allows
     */
    public DeliveryRecord(
            DeliveryChanges changes,
            OutgoingFile outgoing,
            String node,
            BooleanSupplier stopping,
            Condition printer,
            boolean lastTry) {
        this(changes, outgoing.entry(), outgoing::reach, node, stopping, printer, lastTry);
        this.sentAtFirst = outgoing.route().to().isDevice() ? outgoing.reach(0) : Delivery.Sent.NOTHING;
    }

    private DeliveryRecord(
            DeliveryChanges changes,
            SpoolEntry entry,
            LongFunction<Delivery.Sent> reach,
            String node,
            BooleanSupplier stopping,
            Condition printer,
            boolean lastTry) {
        this.printer = printer;
        this.lastTry = lastTry;
        this.recipients = entry.delivery().recipients();
        this.changes = changes;
        this.entry = entry;
        this.reach = reach;
        this.node = node;
        this.stopping = stopping;
    }

    /** For a file that has been sent, and that this node has taken over from a server that is gone. */
    public static DeliveryRecord takenOver(
            DeliveryChanges changes, SpoolEntry entry, String node, BooleanSupplier stopping, Condition printer) {
        DeliveryRecord deliveryRecord =
                new DeliveryRecord(changes, entry, bytes -> entry.delivery().sent(), node, stopping, printer, false);
        deliveryRecord.remoteId = entry.delivery().remoteId();
        deliveryRecord.sent = entry.delivery().sent();
        deliveryRecord.begun = true;
        return deliveryRecord;
    }

    public boolean hasBegun() {
        return begun;
    }

    public Delivery delivery() {
        return new Delivery(node, remoteId, sent, recipients, null);
    }

    /** What the operator should know of a delivery that succeeded. */
    public String note() {
        return String.join(" ", notes);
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
        sent = sentAtFirst;
        if (stopping.getAsBoolean() || !changes.begin(entry, delivery())) {
            throw new Declined(Declined.Kind.WITHDRAWN, "it is no longer to be sent");
        }
        recorded = delivery();
        begun = true;
    }

    void knownAs(String remote) {
        remoteId = remote;
    }

    void remark(String text) {
        notes.add(text);
    }

    void sent(long bytes) {
        sent = reach.apply(bytes);
    }

    /** Whether someone has held or cancelled the file. A server that stops, or has lost the file to another, has not. */
    boolean isCalledOff() {
        return changes.isCalledOff(entry.id(), node);
    }

    /** Records the progress, and says whether to go on. A database that is away does not cut a printout in two. */
    synchronized boolean report() {
        try {
            Delivery now = delivery();
            if (begun && !now.equals(recorded)) {
                changes.progress(entry.id(), now);
                recorded = now;
            }
            return !stopping.getAsBoolean() && (!begun || changes.isWanted(entry.id(), node));
        } catch (RuntimeException databaseAway) {
            return !stopping.getAsBoolean();
        }
    }
}
