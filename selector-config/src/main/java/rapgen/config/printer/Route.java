package rapgen.config.printer;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a printer's output leaves the spool.
 *
 * @param formats one; mail may have several, each an attachment
 * @param replace whether a file takes the place of one that has its name
 * @param recipients the domains, in ASCII, to which addresses from outside the printer table may belong; or {@link #ANY}
 * @param certificate the SHA-256 of the only certificate that an IPPS printer may show, in small hex digits
 */
public record Route(
        Destination to,
        List<String> formats,
        Text text,
        Csv csv,
        boolean banner,
        NamePattern fileName,
        boolean replace,
        MailFields mail,
        List<String> recipients,
        Patience patience,
        @Nullable String certificate,
        DestinationLogin signIn,
        @Nullable Fallback fallback) {
    public static final String ANY = "any";
    public static final List<String> FORMATS = List.of("text", "pdf", "html", "csv", "xlsx", "jsonl", "extract");

    /** How characters become bytes. {@code formFeed} says whether one follows the last page. */
    public record Text(Charset encoding, String lineEnd, boolean formFeed) {}

    /** How CSV is spelled. {@code bom} says whether a byte order mark comes first. */
    public record Csv(char separator, char decimal, boolean bom) {
        public static final Csv PLAIN = new Csv(',', '.', false);
    }

    /**
     * How long things may take.
     *
     * @param timeout the longest that the other end may stay silent; null if each step has its own default
     * @param retryFor how long a file that the other end puts off is tried again
     * @param alertAfter how long the printer may be at fault before someone is told
     */
    public record Patience(@Nullable Duration timeout, Duration retryFor, Duration alertAfter) {
        public static final Patience USUAL = new Patience(null, Duration.ofHours(4), Duration.ofMinutes(5));
    }

    /** The printer that takes over when this one has been unreachable for so long. */
    public record Fallback(String printer, Duration after) {}

    /** For a step that is answered at once. */
    public Duration timeout() {
        return timeoutOr(Duration.ofMinutes(1));
    }

    /** For a step that may rightly take longer. */
    public Duration timeoutOr(Duration usual) {
        return Objects.requireNonNullElse(patience.timeout(), usual);
    }

    public boolean isMail() {
        return to instanceof Destination.Mail;
    }

    /** Why it may not mail to an address from outside the printer table. One that it has itself is always allowed. */
    public Optional<String> objectionTo(String address) {
        Optional<String> ascii = MailAddress.inAscii(address);
        if (ascii.isEmpty()) {
            return Optional.of(MailAddress.fault(address));
        }
        boolean allowed = recipients.contains(ANY)
                || recipients.contains(ascii.get().substring(ascii.get().indexOf('@') + 1))
                || Stream.of(
                                to instanceof Destination.Mail own ? own.addresses() : List.<String>of(),
                                mail.cc(),
                                mail.bcc())
                        .flatMap(List::stream)
                        .anyMatch(address::equalsIgnoreCase);
        return allowed
                ? Optional.empty()
                : Optional.of("the printer's \"recipients\" in " + PrinterTable.FILE + " do not allow " + address);
    }
}
