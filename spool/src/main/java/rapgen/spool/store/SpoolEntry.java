package rapgen.spool.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.PrinterTable;
import rapgen.spool.file.Part;

/**
 * A spool file in the index.
 *
 * @param jobId null for a test page, as is {@code system}
 * @param parentId the whole run, if this is a part of a burst
 * @param onRelease null unless it was held for its warnings and no operator has let it go; then the state that it
 *     would have had
 * @param message why it is in its state, or what was odd about its delivery; empty if there is nothing to say
 * @param expiresAt null if the retention of rapgen.yaml applies
 * @param awaitedOn the folder printer on which it must arrive before its job's chain goes on
 * @param unsettled it broke off, and the other end has not yet been asked what it got
 * @param deferredAt when the other end first put it off
 * @param outcome how it counts in its job's delivery
 */
public record SpoolEntry(
        long id,
        @Nullable Long jobId,
        @Nullable Integer system,
        String code,
        String title,
        String owner,
        String fileName,
        long bytes,
        Instant createdAt,
        @Nullable Long parentId,
        Part part,
        boolean kept,
        @Nullable Instant expiresAt,
        long version,
        SpoolState state,
        @Nullable SpoolState onRelease,
        String message,
        PrintOrder order,
        Deliver deliver,
        @Nullable String awaitedOn,
        boolean fellBack,
        boolean unsettled,
        @Nullable Instant deferredAt,
        Delivery delivery,
        DeliveryState outcome) {

    /** Which it is, and its message. */
    public String described() {
        return "Spool file " + id + (part.name().isBlank() ? "" : " (" + part.name() + ")") + " for " + order.printer()
                + ": " + message;
    }

    /** Whether only an operator may let it reach a printer. Cancelling or moving it does not lift a hold for warnings. */
    public boolean awaitsOperator() {
        return state == SpoolState.HELD || onRelease != null;
    }

    /** Whether it has still to reach someone. One that is held for its warnings must be released first. */
    public boolean mayBeAddressed() {
        return switch (state) {
            case STORED, PRINTING -> false;
            case PRINTED -> !delivery.recipients().refused().isEmpty();
            case WAITING, FAILED -> true;
            case HELD, CANCELLED -> onRelease == null;
        };
    }

    /** The part's name if it has one, else the code and id. */
    public String name() {
        return part.name().isBlank() ? (code.isEmpty() ? "test-page" : code) + "-" + id : part.name();
    }

    /** The printers that it may go to. A test page is of no system. */
    public PrinterTable printersIn(Home home) {
        return system == null ? home.printers() : home.printers().seenBy(system);
    }
}
