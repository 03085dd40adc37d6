package rapgen.spool.manager;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.OpenTo;
import rapgen.config.printer.Printer;

/**
 * A printer as it stands.
 *
 * @param printer its line of the printer table; null if it has left the table while files still name it
 * @param reason why it is being retried; empty if its latest try went well
 * @param printing the spool file that is being sent
 */
public record PrinterStatus(
        String name,
        @Nullable Printer printer,
        State state,
        String reason,
        @Nullable Instant since,
        @Nullable Long printing,
        long waiting,
        long held,
        long failed) {
    /** Whether a fault keeps a file from it just now. One that is printing may have stalled, as without paper. */
    public boolean isAtFault() {
        return state == State.RETRYING || (state == State.PRINTING && !reason.isEmpty());
    }

    /** The first of these that applies. */
    public enum State {
        PAUSED,
        PRINTING,
        RETRYING,
        /** It has no destination. */
        STORING,
        IDLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public OpenTo openTo() {
        return printer == null ? OpenTo.ALL : printer.openTo();
    }
}
