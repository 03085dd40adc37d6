package rapgen.config.printer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Section;

/**
 * What a printer's mails say, and who else gets them.
 *
 * @param text the body; null if it repeats the subject
 * @param showsReport whether the report follows the text, as HTML
 */
public record MailFields(
        List<String> cc,
        List<String> bcc,
        List<String> replyTo,
        NamePattern subject,
        @Nullable NamePattern text,
        boolean showsReport) {
    static final String REPORT = "report";
    static final List<String> BODIES = List.of("text", REPORT);
    static final List<String> KEYS = List.of("cc", "bcc", "reply-to", "subject", "text", "body");

    static MailFields read(Section section) {
        return new MailFields(
                section.list("cc", MailAddress::read),
                section.list("bcc", MailAddress::read),
                section.list("reply-to", MailAddress::read),
                section.optional("subject", NamePattern::read).orElse(new NamePattern("{title}")),
                section.optional("text", NamePattern::read).orElse(null),
                REPORT.equals(body(section)));
    }

    static @Nullable String body(Section section) {
        return section.optional("body", entry -> entry.oneOf(BODIES)).orElse(null);
    }

    /** Whatever an entry of {@code deliver} says takes the place of the printer's own. */
    public MailFields with(Deliver entry) {
        return new MailFields(
                entry.cc().isEmpty() ? cc : entry.cc(),
                entry.bcc().isEmpty() ? bcc : entry.bcc(),
                entry.replyTo().isEmpty() ? replyTo : entry.replyTo(),
                entry.subject() == null ? subject : new NamePattern(entry.subject()),
                entry.text() == null ? text : new NamePattern(entry.text()),
                entry.body() == null ? showsReport : entry.body().equals(REPORT));
    }
}
