package rapgen.config.printer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.problem.Wording;

/** Reads the keys of a printer that say how its output leaves the spool. */
final class RouteReader {
    static final List<String> KEYS = Stream.of(
                    List.of("format", "encoding", "line-ends", "form-feed", "bom", "separator", "decimal", "banner"),
                    List.of("file-name", "replace", "recipients"),
                    MailFields.KEYS,
                    List.of("timeout", "retry-for", "alert-after", "fallback", "fallback-after", "certificate"),
                    DestinationLogin.KEYS)
            .flatMap(List::stream)
            .toList();
    static final NamePattern USUAL_NAME = new NamePattern("{name}");
    private static final Duration BEFORE_FALLBACK = Duration.ofSeconds(30);

    private RouteReader() {}

    /** Without a destination the other keys are still checked, so that one can be commented out for a while. */
    static @Nullable Route read(Section section, NamePattern attachmentName) {
        Optional<Destination> to = section.optional("to", entry -> entry.parsed(Destination::parse));
        boolean mail = to.filter(Destination.Mail.class::isInstance).isPresent();
        to.ifPresent(known -> forbidMisplaced(section, known));
        List<String> formats = section.list("format", entry -> entry.oneOf(Route.FORMATS)).stream()
                .distinct()
                .toList();
        if (formats.size() > 1 && to.isPresent() && !mail) {
            section.problems().add(section.placeOf("format"), "only mail can have several formats. Keep one.");
        }
        Route.Text text = text(section, to);
        Route.Csv csv = csv(section, text.encoding());
        boolean banner = section.optional("banner", Entry::flag).orElse(false);
        NamePattern fileName =
                section.optional("file-name", RouteReader::fileName).orElse(mail ? attachmentName : USUAL_NAME);
        boolean replace = section.optional("replace", Entry::flag).orElse(false);
        MailFields fields = MailFields.read(section);
        List<String> recipients = section.list(
                "recipients",
                entry -> MailAddress.domain(entry.text())
                        .orElseThrow(() -> entry.problem("recipients must be a list of domains, or the word any.")));
        Route.Patience patience = patience(section);
        String certificate =
                section.optional("certificate", RouteReader::fingerprint).orElse(null);
        DestinationLogin signIn = DestinationLogin.read(section);
        to.ifPresent(known -> signIn.check(section, known));
        Duration after = section.optional("fallback-after", Entry::duration).orElse(BEFORE_FALLBACK);
        Route.Fallback fallback = section.optional("fallback", entry -> new Route.Fallback(entry.text(), after))
                .orElse(null);
        return to.map(known -> new Route(
                        known,
                        formats.isEmpty() ? List.of("text") : formats,
                        text,
                        csv,
                        banner,
                        fileName,
                        replace,
                        fields,
                        recipients,
                        patience,
                        certificate,
                        signIn,
                        fallback))
                .orElse(null);
    }

    private static Route.Text text(Section section, Optional<Destination> to) {
        return new Route.Text(
                section.optional("encoding", RouteReader::encoding).orElse(UTF_8),
                section.optional("line-ends", entry -> entry.oneOf(List.of("crlf", "lf", "cr")))
                        .orElse(to.filter(Destination::isDevice).isPresent() ? "crlf" : "lf")
                        .replace("cr", "\r")
                        .replace("lf", "\n"),
                section.optional("form-feed", Entry::flag)
                        .orElse(to.filter(known -> known instanceof Destination.Raw || known instanceof Destination.Lpd)
                                .isPresent()));
    }

    private static Route.Csv csv(Section section, Charset encoding) {
        Route.Csv csv = new Route.Csv(
                section.optional("separator", entry -> entry.oneOf(List.of(",", ";", "|", "tab")))
                        .orElse(",")
                        .replace("tab", "\t")
                        .charAt(0),
                section.optional("decimal", entry -> entry.oneOf(List.of(".", ",")))
                        .orElse(".")
                        .charAt(0),
                section.optional("bom", Entry::flag).orElse(false));
        if (csv.separator() == csv.decimal()) {
            section.problems()
                    .add(section.placeOf("decimal"), "a decimal comma needs another separator: separator: \";\".");
        }
        if (csv.bom() && !encoding.equals(UTF_8)) {
            section.problems().add(section.placeOf("bom"), "only UTF-8 has a byte order mark. Remove bom or encoding.");
        }
        return csv;
    }

    private static Route.Patience patience(Section section) {
        return new Route.Patience(
                section.optional("timeout", RouteReader::timeout).orElse(null),
                section.optional("retry-for", Entry::duration).orElse(Route.Patience.USUAL.retryFor()),
                section.optional("alert-after", Entry::duration).orElse(Route.Patience.USUAL.alertAfter()));
    }

    private static void forbidMisplaced(Section section, Destination to) {
        if (!(to instanceof Destination.Mail)) {
            section.forbid(
                    Stream.concat(MailFields.KEYS.stream(), Stream.of("recipients"))
                            .toList(),
                    "is for a mailto: destination only. Remove it.");
        }
        if (to.isDevice()) {
            section.forbid(List.of("file-name"), "is for a folder, SFTP or mail only. Remove it.");
        }
        if (to.isDevice() || to instanceof Destination.Mail) {
            section.forbid(List.of("replace"), "is for a folder or SFTP only. Remove it.");
        }
        if (!(to instanceof Destination.Ipp ipp && ipp.isSecure())) {
            section.forbid(List.of("certificate"), "is for an ipps:// destination only. Remove it.");
        }
    }

    /** In UTF-16 and ISO 2022, ordinary letters are written with bytes that a printer takes for control codes. */
    private static Charset encoding(Entry entry) {
        Charset charset;
        try {
            charset = Charset.forName(entry.text());
        } catch (IllegalArgumentException e) {
            throw entry.problem(
                    "there is no encoding " + Wording.quote(entry.text()) + ". Try UTF-8, windows-1252 or IBM850.");
        }
        if (!charset.canEncode()
                || "A".getBytes(charset).length != 1
                || charset.name().matches(".*(2022|5022|JIS_X).*")) {
            throw entry.problem(
                    charset + " writes letters with control codes, so a printer cannot have it. Try UTF-8.");
        }
        return charset;
    }

    static NamePattern fileName(Entry entry) {
        entry.matching("[^/\\\\]+", "a name without / or \\");
        return NamePattern.read(entry);
    }

    private static Duration timeout(Entry entry) {
        if (entry.duration().compareTo(Duration.ofDays(1)) > 0) {
            throw entry.problem("timeout may be at most 1d.");
        }
        return entry.duration();
    }

    private static String fingerprint(Entry entry) {
        return entry.matching("(\\p{XDigit}{2}:?){32}", "a SHA-256 fingerprint of 64 hex digits")
                .replace(":", "")
                .toLowerCase(Locale.ROOT);
    }
}
