package rapgen.config.printer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.config.problem.Wording;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/** Reads the keys of a printer that say how its output leaves the spool. */
final class RouteReader {
    static final List<String> KEYS = List.of(
            "format",
            "encoding",
            "line-ends",
            "form-feed",
            "banner",
            "file-name",
            "subject",
            "timeout",
            "certificate",
            "recipients",
            "fallback",
            "fallback-after");
    private static final List<String> FORMATS = List.of("text", "pdf", "csv", "xlsx", "jsonl");
    private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(1);
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);

    private RouteReader() {}

    /** Without a destination the other keys are still checked, so that one can be commented out for a while. */
    static @Nullable Route read(Section section) {
        Optional<Destination> to = section.optional("to", entry -> entry.parsed(Destination::parse));
        to.ifPresent(known -> forbidMisplaced(section, known));
        List<String> formats = section.list("format", entry -> entry.oneOf(FORMATS)).stream()
                .distinct()
                .toList();
        if (formats.size() > 1
                && to.filter(known -> !(known instanceof Destination.Mail)).isPresent()) {
            section.problems().add(section.placeOf("format"), "only mail can have several formats. Keep one.");
        }
        Route.Text text = new Route.Text(
                section.optional("encoding", RouteReader::encoding).orElse(UTF_8),
                section.optional("line-ends", entry -> entry.oneOf(List.of("crlf", "lf", "cr")))
                        .orElse(to.filter(Destination::isDevice).isPresent() ? "crlf" : "lf")
                        .replace("cr", "\r")
                        .replace("lf", "\n"),
                section.optional("form-feed", Entry::flag)
                        .orElse(to.filter(known -> known instanceof Destination.Raw || known instanceof Destination.Lpd)
                                .isPresent()));
        boolean banner = section.optional("banner", Entry::flag).orElse(false);
        NamePattern fileName =
                section.optional("file-name", RouteReader::fileName).orElse(new NamePattern("{name}"));
        NamePattern subject = section.optional("subject", entry -> entry.parsed(NamePattern::new))
                .orElse(new NamePattern("{title}"));
        Duration timeout = section.optional("timeout", RouteReader::timeout).orElse(USUAL_TIMEOUT);
        String certificate =
                section.optional("certificate", RouteReader::fingerprint).orElse(null);
        List<String> recipients = section.list(
                "recipients",
                entry -> entry.matching("[A-Za-z0-9.-]+", "a list of domains, or the word any")
                        .toLowerCase(Locale.ROOT));
        Duration patience = section.optional("fallback-after", Entry::duration).orElse(USUAL_PATIENCE);
        Route.Fallback fallback = section.optional("fallback", entry -> new Route.Fallback(entry.text(), patience))
                .orElse(null);
        return to.map(known -> new Route(
                        known,
                        formats.isEmpty() ? List.of("text") : formats,
                        text,
                        banner,
                        fileName,
                        subject,
                        timeout,
                        certificate,
                        recipients,
                        fallback))
                .orElse(null);
    }

    private static void forbidMisplaced(Section section, Destination to) {
        if (!(to instanceof Destination.Mail)) {
            section.forbid(List.of("subject", "recipients"), "is for a mailto: destination only. Remove it.");
        }
        if (to.isDevice()) {
            section.forbid(List.of("file-name"), "is for a folder: or mailto: destination only. Remove it.");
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

    private static NamePattern fileName(Entry entry) {
        entry.matching("[^/\\\\]+", "a name without / or \\");
        return entry.parsed(NamePattern::new);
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
