package rapgen.spool.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The latest try at sending a spool file.
 *
 * @param node the server that sent it; empty if none has
 * @param remoteId what the other end calls it: a job's number, a message's id, a file's name; else empty
 */
public record Delivery(
        String node,
        String remoteId,
        Sent sent,
        Recipients recipients,
        @Nullable Instant printedAt) {
    /** How much has been handed to the network. Copy and page are 0 where the format does not tell. */
    public record Sent(long bytes, long total, int copy, long page) {
        public static final Sent NOTHING = new Sent(0, 0, 0, 0);

        public boolean isAll() {
            return total > 0 && bytes == total;
        }

        /** A sentence for the operator, starting with a space; nothing if the bytes were not counted. */
        public String described(PrintOrder order) {
            return total == 0
                    ? ""
                    : " " + bytes + " of " + total + " bytes had been sent"
                            + (page == 0
                                    ? ""
                                    : ", up to page " + page + " of " + order.pages()
                                            + (order.copies() > 1 ? " in copy " + copy : ""))
                            + ".";
        }
    }
}
