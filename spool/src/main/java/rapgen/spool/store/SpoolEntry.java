package rapgen.spool.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rapgen.spool.file.Part;

/**
 * A spool file in the index.
 *
 * @param jobId null for a test page, as is {@code system}
 * @param parentId the whole run, if this is a part of a burst
 * @param message why it is in its state, or what was odd about its delivery; empty if there is nothing to say
 * @param expiresAt null if the retention of rapgen.yaml applies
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
        String message,
        PrintOrder order,
        boolean fellBack,
        Delivery delivery) {

    /** The part's name if it has one, else the code and id. */
    public String name() {
        return part.name().isBlank() ? (code.isEmpty() ? "test-page" : code) + "-" + id : part.name();
    }
}
