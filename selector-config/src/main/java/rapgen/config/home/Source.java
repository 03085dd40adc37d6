package rapgen.config.home;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * A database that reports read.
 *
 * @param zone where its instants have their day and time; null to take them as the database gives them
 */
public record Source(Database database, @Nullable ZoneId zone) {
    static Source read(Entry entry) {
        Section section = entry.section(List.of("url", "user", "password", "zone"));
        return new Source(
                Database.of(section), section.optional("zone", Entry::zone).orElse(null));
    }
}
