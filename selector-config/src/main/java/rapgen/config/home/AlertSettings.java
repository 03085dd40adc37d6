package rapgen.config.home;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.MailAddress;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.problem.Place;

/**
 * Who is told when something goes wrong.
 *
 * @param summary when the mail addresses get a summary of the night
 */
public record AlertSettings(
        List<String> mail, @Nullable URI webhook, @Nullable LocalTime summary) {
    static final AlertSettings NONE = new AlertSettings(List.of(), null, null);

    static AlertSettings read(Entry entry, boolean hasMailServer) {
        Section section = entry.section(List.of("mail", "webhook", "summary"));
        if (!hasMailServer) {
            section.forbid(
                    List.of("mail"),
                    "needs a server to send through. Add \"mail\" with host and from at the top level.");
        }
        if (!section.has("mail")) {
            section.forbid(List.of("summary"), "needs addresses to go to. Add \"mail\" beside it.");
        }
        return new AlertSettings(
                section.list("mail", MailAddress::read),
                section.optional("webhook", value -> webhook(value.text(), value.place()))
                        .orElse(null),
                section.optional("summary", Entry::timeOfDay).orElse(null));
    }

    /** With the webhook that is stored, unless it has one of its own. */
    AlertSettings with(StoredSecrets secrets) {
        String stored = secrets.secret("", StoredSecrets.WEBHOOK);
        return webhook != null || stored.isEmpty()
                ? this
                : new AlertSettings(mail, webhook(stored, Place.startOf(StoredSecrets.FILE)), summary);
    }

    /** The message does not repeat the address, which is often a secret. */
    private static URI webhook(String text, Place place) {
        try {
            URI uri = new URI(text);
            if (String.valueOf(uri.getScheme()).matches("https?") && uri.getHost() != null) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // It gets the message below.
        }
        throw place.problem("webhook must be an address that starts with http:// or https://.");
    }

    @Override
    public String toString() {
        return "alerts";
    }
}
