package rapgen.definition.file;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * What a file must be for a report to be made from it.
 *
 * @param maxAge the longest time since it was changed; of several files, the newest
 * @param minRecords of several files, together
 */
public record Expectations(@Nullable Duration maxAge, int minRecords) {
    static Expectations read(Section root) {
        return new Expectations(
                root.optional("max-age", Entry::duration).orElse(null),
                root.optional("min-records", entry -> entry.integer(0, 999_999_999))
                        .orElse(0));
    }
}
