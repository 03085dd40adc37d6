package rapgen.config.printer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * How rapgen and a destination know each other.
 *
 * @param user for IPP; empty if it does not sign in
 * @param password also that of an encrypted key
 * @param key the private key for SFTP
 * @param hostKeys an SFTP server must show one of these
 */
public record SignIn(
        String user, @Nullable Secret password, @Nullable Secret key, List<String> hostKeys) {
    static final List<String> KEYS =
            List.of("user", "password", "password-file", "password-env", "key-file", "key-env", "host-key");

    static SignIn read(Section section) {
        return new SignIn(
                section.optional("user", entry -> entry.matching("[^:\\p{Cc}]+", "a name without a colon"))
                        .orElse(""),
                Secret.read(section, "password"),
                Secret.read(section, "key"),
                section.list("host-key", Entry::text));
    }

    /** Notes the keys that a destination has no use for, and those that it lacks. */
    void check(Section section, Destination to) {
        if (!(to instanceof Destination.Ipp)) {
            section.forbid(KEYS, "is for an ipp:// or ipps:// destination only. Remove it.");
            return;
        }
        section.forbid(List.of("key-file", "key-env", "host-key"), "is not for an IPP printer. Remove it.");
        if (user.isEmpty() != (password == null)) {
            section.problems().add(section.place(), "signing in needs both a user and a password.");
        }
    }
}
