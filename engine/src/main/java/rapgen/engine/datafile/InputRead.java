package rapgen.engine.datafile;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One input of a run, as its job remembers it.
 *
 * @param shortname that of its definition
 * @param bytes null, as is {@code modifiedAt}, for a database and for a file that was missing
 * @param records null unless it was read to its end
 */
public record InputRead(
        String shortname,
        String name,
        @Nullable Long bytes,
        @Nullable Instant modifiedAt,
        @Nullable Long records) {}
