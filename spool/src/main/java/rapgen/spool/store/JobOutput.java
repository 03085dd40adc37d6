package rapgen.spool.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Deliver;
import rapgen.spool.file.Part;

/**
 * Rows that are in the spool folder but not yet in the index.
 *
 * @param items a spool file to be made of them for each printer that gets them; at least one
 * @param hold why they must wait for an operator; null if they need not
 * @param skipped why nothing is sent, though a printer has a destination; else null
 */
public record JobOutput(
        Origin origin,
        String fileName,
        long bytes,
        List<Item> items,
        @Nullable String hold,
        @Nullable String skipped) {
    /** Whose output it is. A test page has neither job nor system, and an empty code. */
    public record Origin(@Nullable Long jobId, @Nullable Integer system, String code, String title, String owner) {}

    /** A part of a burst, with its pages on the printer's form. */
    public record CountedPart(Part part, long pages) {}

    /**
     * One spool file. If it has parts, they are sent and the whole is not.
     *
     * @param awaited whether its job's chain waits until it has arrived
     */
    public record Item(PrintOrder order, Deliver deliver, boolean toBeSent, boolean awaited, List<CountedPart> parts) {
        public Item(PrintOrder order, boolean toBeSent) {
            this(order, Deliver.AS_USUAL, toBeSent, false, List.of());
        }
    }

    /** On the first printer's form. */
    public long pages() {
        return items.get(0).order().pages();
    }
}
