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
 * @param tables those that a file may name as its table; null for any
 * @param address null if it is given by a URL
 */
public record Source(
        Database database,
        @Nullable ZoneId zone,
        OpenTo openTo,
        @Nullable List<String> tables,
        @Nullable SourceAddress address) {
    static Source read(Entry entry, StoredSecrets secrets) {
        Section section = entry.section(List.of(
                "url", "driver", "host", "port", "database", "tls", "user", "password", "zone", OpenTo.KEY, "tables"));
        SourceAddress address = null;
        if (section.has("url")) {
            section.forbid(SourceAddress.KEYS, "cannot stand beside \"url\". Keep one of them.");
        } else if (SourceAddress.KEYS.stream().anyMatch(section::has)) {
            address = SourceAddress.read(section);
        }
        Database given = address == null ? Database.of(section) : Database.at(address.url(), section);
        return new Source(
                new Database(given.url(), given.user(), secrets.secret(given.password(), given.account())),
                section.optional("zone", Entry::zone).orElse(null),
                OpenTo.in(section),
                section.has("tables") ? section.list("tables", Entry::text) : null,
                address);
    }

    /** A name must be spelt as in the list, since some databases tell {@code pay} from {@code PAY}. */
    public void requireTable(String name) {
        if (tables != null && !tables.contains(name)) {
            throw new WrongCall(
                    "the source offers no table " + Wording.quote(name) + "." + Wording.suggest(name, tables));
        }
    }
}
