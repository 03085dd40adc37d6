package rapgen.config.printer;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a printer's output leaves the spool.
 *
 * @param formats one; mail may have several, each an attachment
 * @param timeout the longest that the other end may stay silent
 * @param certificate the SHA-256 of the only certificate that an IPPS printer may show, in small hex digits
 * @param recipients the domains to which the parts of a burst may be mailed, or {@link #ANY}
 */
public record Route(
        Destination to,
        List<String> formats,
        Text text,
        boolean banner,
        NamePattern fileName,
        NamePattern subject,
        Duration timeout,
        @Nullable String certificate,
        List<String> recipients,
        @Nullable Fallback fallback) {
    public static final String ANY = "any";

    /** How characters become bytes. {@code formFeed} says whether one follows the last page. */
    public record Text(Charset encoding, String lineEnd, boolean formFeed) {}

    /** The printer that takes over when this one has been unreachable for so long. */
    public record Fallback(String printer, Duration after) {}

    public boolean mayMailTo(String address) {
        return recipients.contains(ANY)
                || recipients.contains(
                        address.substring(address.lastIndexOf('@') + 1).toLowerCase(Locale.ROOT));
    }
}
