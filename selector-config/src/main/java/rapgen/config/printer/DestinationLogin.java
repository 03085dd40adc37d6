package rapgen.config.printer;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * How rapgen and a destination know each other.
 *
 * @param user for IPP; empty if it does not sign in
 * @param password for SFTP, that of the key if it is encrypted
 * @param key the private key for SFTP
 * @param hostKeys an SFTP server must show one of these
 */
public record DestinationLogin(
        String user, @Nullable Secret password, @Nullable Secret key, List<HostKey> hostKeys) {
    static final List<String> KEYS =
            List.of("user", "password", "password-file", "password-env", "key-file", "key-env", "host-key");

    static DestinationLogin read(Section section) {
        return new DestinationLogin(
                section.optional("user", entry -> entry.matching("[^:\\p{Cc}]+", "a name without a colon"))
                        .orElse(""),
                Secret.read(section, "password"),
                Secret.read(section, "key"),
                section.list("host-key", entry -> entry.parsed(HostKey::parse)));
    }

    /** Notes the keys that a destination has no use for, and those that it lacks. */
    void check(Section section, Destination to) {
        if (to instanceof Destination.Sftp) {
            checkForSftp(section);
            return;
        }
        section.forbid(List.of("key-file", "key-env", "host-key"), "is for an sftp:// destination only. Remove it.");
        if (!(to instanceof Destination.Ipp)) {
            section.forbid(List.of("user", "password"), "is for an ipp:// or ipps:// destination only. Remove it.");
            section.forbid(
                    List.of("password-file", "password-env"),
                    "is for an ipp://, ipps:// or sftp:// destination only. Remove it.");
        } else if (user.isEmpty() != (password == null)) {
            section.problems().add(section.place(), "signing in needs both a user and a password.");
        }
    }

    private static void checkForSftp(Section section) {
        section.forbid(List.of("user"), "is not for SFTP, whose user stands in the destination. Remove it.");
        section.forbid(
                List.of("password"), "cannot stand in this file for SFTP. Give it with password-file or password-env.");
        if (Stream.of("key-file", "key-env", "password", "password-file", "password-env")
                .noneMatch(section::has)) {
            section.problems()
                    .add(section.placeOf("to"), "SFTP needs key-file, key-env, password-file or password-env.");
        }
        if (section.list("host-key", Entry::textOrEmpty).isEmpty()) {
            section.problems()
                    .add(
                            section.placeOf("to"),
                            "SFTP needs host-key: the server's public key, or its SHA256 fingerprint."
                                    + " Ask the server's owner for it.");
        }
    }
}
