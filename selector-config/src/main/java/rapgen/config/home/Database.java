package rapgen.config.home;

import java.util.List;
import java.util.Optional;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/** How to reach a database by JDBC. */
public record Database(String url, String user, String password) {
    static Database read(Entry entry) {
        return of(entry.section(List.of("url", "user", "password")));
    }

    static Database of(Section section) {
        Optional<String> url = section.required("url", Entry::text);
        if (url.isPresent() && !url.get().startsWith("jdbc:")) {
            throw section.placeOf("url").problem("url must start with \"jdbc:\".");
        }
        return at(url.orElse(""), section);
    }

    static Database at(String url, Section section) {
        return new Database(
                url,
                section.optional("user", Entry::textOrEmpty).orElse(""),
                section.optional("password", Entry::textOrEmpty).orElse(""));
    }

    /** Under which its password is stored. */
    public String account() {
        return user + " at " + url;
    }

    /** Whether several servers can work on it together. */
    public boolean canBeShared() {
        return url.startsWith("jdbc:postgresql:");
    }

    /** A driver's message, which may repeat the URL, as its first line and with nothing secret in it. */
    public String withoutSecrets(String message) {
        String line = message.replace(url, "its URL").lines().findFirst().orElse("");
        return password.isEmpty() ? line : line.replace(password, "***");
    }

    /** Shows nothing: a URL may hold a password too. */
    @Override
    public String toString() {
        return "a database";
    }
}
