package rapgen.ops.designer.api;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.AlertSettings;
import rapgen.config.home.MailServer;
import rapgen.config.home.Settings;
import rapgen.config.home.SourceAddress;
import rapgen.designer.settings.SettingsDraft;

/**
 * The settings that can be changed while the server runs, without their secrets. A {@code variable} is the one in the
 * server's environment that keeps a part from being changed here.
 */
public record SettingsView(Mail mail, Alerts alerts, List<NamedSource> sources) {

    /** The host is empty if there is no mail server. */
    public record Mail(
            String host,
            String port,
            String security,
            String from,
            String user,
            boolean hasPassword,
            @Nullable String variable) {}

    public record Alerts(
            List<String> mail,
            String summary,
            boolean hasWebhook,
            @Nullable String variable) {}

    /** The address is null for one that is written with a URL, which may hold a password. */
    public record NamedSource(
            String name,
            @Nullable SourceAddress address,
            String zone,
            String user,
            boolean hasPassword,
            @Nullable String variable) {}

    static SettingsView of(Settings settings, SettingsDraft draft) {
        MailServer mail = settings.mail();
        String ofMail = draft.variableFor("mail").orElse(null);
        AlertSettings alerts = settings.alerts();
        return new SettingsView(
                mail == null
                        ? new Mail("", "", "", "", "", false, ofMail)
                        : new Mail(
                                mail.host(),
                                Integer.toString(mail.port()),
                                mail.security().toString(),
                                mail.from(),
                                mail.user(),
                                !mail.password().isEmpty(),
                                ofMail),
                new Alerts(
                        alerts.mail(),
                        Objects.toString(alerts.summary(), ""),
                        alerts.webhook() != null,
                        draft.variableFor("alerts").orElse(null)),
                new TreeMap<>(settings.sources())
                        .entrySet().stream()
                                .map(source -> new NamedSource(
                                        source.getKey(),
                                        source.getValue().address(),
                                        Objects.toString(source.getValue().zone(), ""),
                                        source.getValue().database().user(),
                                        !source.getValue().database().password().isEmpty(),
                                        draft.variableFor("sources", source.getKey())
                                                .orElse(null)))
                                .toList());
    }
}
