package rapgen.config.home;

import java.util.List;
import java.util.Locale;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * Where a source is, for a driver that is built in. No part can hold a character that means something in a URL, since
 * a URL's parameters can make a driver load code or read files.
 *
 * @param tls whether the server must show a certificate that Java trusts
 */
public record SourceAddress(Driver driver, String host, int port, String database, boolean tls) {
    static final List<String> KEYS = List.of("driver", "host", "port", "database", "tls");

    private static final String HOST = "[A-Za-z0-9][A-Za-z0-9._-]{0,252}|\\[[0-9A-Fa-f:]{2,39}]";
    private static final String DATABASE = "[\\p{L}\\d_][\\p{L}\\d_$.-]{0,63}";

    /** MariaDB's serves MySQL too. */
    public enum Driver {
        POSTGRESQL,
        MARIADB;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static SourceAddress read(Section section) {
        Driver driver = section.required("driver", entry -> entry.oneOf(List.of(Driver.values())))
                .orElse(Driver.POSTGRESQL);
        return new SourceAddress(
                driver,
                section.required(
                                "host",
                                entry -> entry.matching(HOST, "a name such as db.example.org, or an IP address"))
                        .orElse(""),
                section.optional("port", entry -> entry.integer(1, 65_535))
                        .orElse(driver == Driver.POSTGRESQL ? 5432 : 3306),
                section.required("database", entry -> entry.matching(DATABASE, "a name of letters, digits and _ $ . -"))
                        .orElse(""),
                section.optional("tls", Entry::flag).orElse(false));
    }

    String url() {
        return "jdbc:" + driver + "://" + host + ":" + port + "/" + database
                + switch (driver) {
                    case POSTGRESQL ->
                        tls ? "?sslmode=verify-full&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory" : "";
                    case MARIADB -> "?allowLocalInfile=false" + (tls ? "&sslMode=verify-full" : "");
                };
    }
}
