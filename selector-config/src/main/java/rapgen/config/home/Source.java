package rapgen.config.home;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.OpenTo;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * A database that reports read.
 *
 * @param zone where its instants have their day and time; null to take them as the database gives them
 * @param tables those that a file may name as its {@code table}; null for any
 */
public record Source(
        Database database,
        @Nullable ZoneId zone,
        OpenTo openTo,
        @Nullable List<String> tables) {
    static Source read(Entry entry) {
        Section section = entry.section(List.of("url", "user", "password", "zone", OpenTo.KEY, "tables"));
        return new Source(
                Database.of(section),
                section.optional("zone", Entry::zone).orElse(null),
                OpenTo.in(section),
                section.has("tables") ? section.list("tables", Entry::text) : null);
    }

    /** A name must be spelt as in the list, since some databases tell {@code pay} from {@code PAY}. */
    public void requireTable(String name) {
        if (tables != null && !tables.contains(name)) {
            throw new WrongCall(
                    "the source offers no table " + Wording.quote(name) + "." + Wording.suggest(name, tables));
        }
    }
}
