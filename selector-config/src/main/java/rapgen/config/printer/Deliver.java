package rapgen.config.printer;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** One entry of {@code deliver}: who gets a report, and how. What it leaves out, its printer decides. */
public record Deliver(
        @Nullable String printer,
        List<String> to,
        List<String> cc,
        List<String> bcc,
        List<String> replyTo,
        List<String> format,
        @Nullable String subject,
        @Nullable String text,
        // Left out when not given, so that a request keeps the digest that was stored with its idempotency key.
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String style,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String body) {
    public static final Deliver AS_USUAL =
            new Deliver(null, List.of(), List.of(), List.of(), List.of(), List.of(), null, null, null, null);
    public static final int MOST_ENTRIES = 100;

    /** So many every mail server must take for one message (RFC 5321, 4.5.3.1.8). */
    private static final int MOST_RECIPIENTS = 100;

    private static final List<String> KEYS = Stream.concat(
                    Stream.of("printer", "to", "format", "style"), MailFields.KEYS.stream())
            .toList();

    /** JSON may leave out a list. */
    public Deliver {
        to = given(to);
        cc = given(cc);
        bcc = given(bcc);
        replyTo = given(replyTo);
        format = given(format);
    }

    private static List<String> given(@Nullable List<String> items) {
        return items == null
                ? List.of()
                : items.stream().map(String::valueOf).distinct().toList();
    }

    /** The key {@code deliver} of a report or schedule. */
    public static List<Deliver> listIn(Section definition) {
        return definition.list("deliver", entry -> read(entry.section(KEYS)));
    }

    /** An entry as a command line gives it: its keys on one line, with or without braces around them. */
    public static Deliver parse(String text) {
        Section section = YamlFile.parse("--deliver", text.strip().startsWith("{") ? text : "{" + text + "}", KEYS);
        Deliver entry = read(section);
        section.problems().throwIfAny();
        return entry;
    }

    private static Deliver read(Section section) {
        Function<String, Optional<String>> pattern =
                key -> section.optional(key, NamePattern::read).map(NamePattern::text);
        return new Deliver(
                section.optional("printer", Entry::text).orElse(null),
                section.list("to", MailAddress::read),
                section.list("cc", MailAddress::read),
                section.list("bcc", MailAddress::read),
                section.list("reply-to", MailAddress::read),
                section.list("format", entry -> entry.oneOf(Route.FORMATS)),
                pattern.apply("subject").orElse(null),
                pattern.apply("text").orElse(null),
                section.optional("style", Entry::text).orElse(null),
                MailFields.body(section));
    }

    public Deliver on(String printerName) {
        return new Deliver(printerName, to, cc, bcc, replyTo, format, subject, text, style, body);
    }

    public Deliver addressed(List<String> addresses) {
        return new Deliver(printer, addresses, cc, bcc, replyTo, format, subject, text, style, body);
    }

    /** Its own formats, unless it has been moved to a printer that may not know them. None if that has no destination. */
    public List<String> formatsOn(Printer chosen) {
        Route route = chosen.route();
        if (route == null) {
            return List.of();
        }
        boolean fit = route.isMail() || (chosen.name().equals(printer) && format.size() == 1);
        return fit && !format.isEmpty() ? format : route.formats();
    }

    /** The addresses that it adds to those of the printer table. */
    public List<String> recipients() {
        return Stream.of(to, cc, bcc).flatMap(List::stream).toList();
    }

    public boolean needsMail() {
        return !recipients().isEmpty() || !replyTo.isEmpty() || subject != null || text != null || body != null;
    }

    /** Throws {@link WrongCall} for what a printer cannot do or does not allow. */
    public void check(Printer chosen) {
        Route route = chosen.route();
        if (needsMail() && (route == null || !route.isMail())) {
            throw new WrongCall("printer " + chosen.name() + " sends no mail, so it takes no addresses, subject or"
                    + " text. Choose one whose \"to\" in " + PrinterTable.FILE + " starts with mailto:.");
        }
        if (recipients().size() + replyTo.size() > MOST_RECIPIENTS) {
            throw new WrongCall("a mail may have at most " + MOST_RECIPIENTS + " addresses. Split it in two.");
        }
        try {
            Stream.of(subject, text).filter(Objects::nonNull).forEach(NamePattern::new);
        } catch (IllegalArgumentException e) {
            throw new WrongCall("subject or text: " + e.getMessage());
        }
        if (body != null && !MailFields.BODIES.contains(body)) {
            throw new WrongCall("body must be text or report, not " + Wording.quote(body) + ".");
        }
        if (route != null) {
            checkFormat(chosen.name(), route);
            Stream.concat(
                            recipients().stream().flatMap(address -> route.objectionTo(address).stream()),
                            replyTo.stream()
                                    .filter(address ->
                                            MailAddress.inAscii(address).isEmpty())
                                    .map(MailAddress::fault))
                    .findFirst()
                    .ifPresent(objection -> {
                        throw new WrongCall(objection + ".");
                    });
        }
    }

    /** A machine that expects text would obey the bytes of another format. */
    private void checkFormat(String name, Route route) {
        List<String> possible = !route.to().isDevice()
                ? Route.FORMATS
                : route.to() instanceof Destination.Ipp ? List.of("text", "pdf") : route.formats();
        for (String wanted : format) {
            if (!possible.contains(wanted) && !route.formats().contains(wanted)) {
                throw new WrongCall("printer " + name + " has no format " + Wording.quote(wanted) + ". It takes "
                        + Wording.list(possible) + ".");
            }
        }
        if (format.size() > 1 && !route.isMail()) {
            throw new WrongCall("only mail can have several formats. Give printer " + name + " an entry for each.");
        }
    }
}
