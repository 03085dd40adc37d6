package rapgen.spool.store;

import java.time.Instant;
import rapgen.config.printer.Printer;

/**
 * A spool file in the index.
 *
 * @param printer with the form that {@code pages} is counted on
 */
public record SpoolEntry(
        long id,
        long jobId,
        String code,
        String title,
        SpoolState state,
        Printer printer,
        long pages,
        int copies,
        String fileName,
        long bytes,
        Instant createdAt) {}
