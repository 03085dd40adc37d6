package rapgen.config.home;

import java.util.List;
import java.util.Locale;
import rapgen.config.printer.MailAddress;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/** The SMTP server that mail is sent through. */
public record MailServer(String host, int port, Security security, String user, String password, String from) {
    /** How the connection is protected. */
    public enum Security {
        NONE,
        STARTTLS,
        TLS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static MailServer read(Entry entry, StoredSecrets secrets) {
        Section section = entry.section(List.of("host", "port", "security", "user", "password", "from"));
        // A password never travels in the clear unless that is asked for.
        Security security = section.optional("security", value -> value.oneOf(List.of(Security.values())))
                .orElse(section.has("user") ? Security.STARTTLS : Security.NONE);
        MailServer given = new MailServer(
                section.required("host", Entry::text).orElse(""),
                section.optional("port", value -> value.integer(1, 65_535))
                        .orElse(security == Security.TLS ? 465 : security == Security.STARTTLS ? 587 : 25),
                security,
                section.optional("user", Entry::text).orElse(""),
                section.optional("password", Entry::textOrEmpty).orElse(""),
                section.required("from", MailAddress::read).orElse(""));
        return new MailServer(
                given.host,
                given.port,
                security,
                given.user,
                secrets.secret(given.password, given.account()),
                given.from);
    }

    /** Under which its password is stored. */
    public String account() {
        return user + " at smtp://" + host + ":" + port + " with security " + security;
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
