package rapgen.designer.settings;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.MailServer;
import rapgen.config.home.Settings;
import rapgen.config.home.SettingsTexts;
import rapgen.config.home.Source;
import rapgen.config.home.StoredSecrets;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Conflict;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problem;
import rapgen.problem.WrongCall;

/**
 * The settings with one change. Comments and all other keys stay. A secret that is left empty is kept, but only for the
 * very account that it was typed for.
 */
public final class SettingsDraft {
    private static final YamlPath MAIL = YamlPath.of("mail");
    private static final YamlPath ALERTS = YamlPath.of("alerts");
    private static final String PASSWORD = "password";

    private final Path home;
    private final SettingsTexts texts;
    private final Set<String> variables;
    private final Settings before;

    /** Empty texts take the defaults. */
    public record MailForm(String host, String port, String security, String from, String user, String password) {
        @Override
        public String toString() {
            return "a mail server";
        }
    }

    /** An empty webhook keeps the one that is there, unless {@code noWebhook} is set. */
    public record AlertsForm(List<String> mail, String summary, String webhook, boolean noWebhook) {
        @Override
        public String toString() {
            return "alerts";
        }
    }

    /** Empty texts take the defaults. */
    public record SourceForm(
            String driver,
            String host,
            String port,
            String database,
            boolean tls,
            String zone,
            String user,
            String password) {
        @Override
        public String toString() {
            return "a source";
        }
    }

    /** The variables are the names in the server's environment. */
    public SettingsDraft(Path home, SettingsTexts texts, Set<String> variables) {
        this.home = home;
        this.texts = texts;
        this.variables = variables;
        this.before = texts.parse(home);
    }

    /** A variable that sets part of what lies under these keys. Its secret would follow a changed host, so that part is not changed here. */
    public Optional<String> variableFor(String... keys) {
        String name =
                ("RAPGEN_" + String.join("_", keys)).toUpperCase(Locale.ROOT).replace('-', '_');
        return variables.stream()
                .filter(each -> each.equals(name) || each.startsWith(name + "_"))
                .sorted()
                .findFirst();
    }

    public SettingsTexts withMail(MailForm form) {
        requireNoVariable("mail");
        if (!form.host().matches("[\\p{L}\\d._:\\[\\]-]{0,253}")) {
            throw new WrongCall("the host is a name such as smtp.example.org, or an IP address.");
        }
        if (form.user().isEmpty() && !form.password().isEmpty()) {
            throw new WrongCall("a password needs a user. Give the user, or leave the password empty.");
        }
        YamlText yaml = set(
                settings(),
                MAIL,
                "host",
                form.host(),
                "port",
                form.port(),
                "security",
                form.security(),
                "from",
                form.from(),
                "user",
                form.user(),
                PASSWORD,
                "");
        MailServer after = requireNonNull(parse(yaml).mail());
        MailServer old = before.mail();
        return withPassword(
                yaml,
                old == null ? null : new Login(old.account(), old.password()),
                form.user().isEmpty() ? null : new Login(after.account(), form.password()));
    }

    public SettingsTexts withoutMail() {
        requireNoVariable("mail");
        if (!before.alerts().mail().isEmpty()) {
            throw new Conflict("alerts are sent through the mail server. Remove their addresses first.");
        }
        return finished(settings().remove(MAIL), secrets());
    }

    public SettingsTexts withAlerts(AlertsForm form) {
        requireNoVariable("alerts");
        if (!form.mail().isEmpty() && before.mail() == null) {
            throw new WrongCall("alerts by mail need a mail server. Save one first.");
        }
        YamlText yaml = set(settings(), ALERTS, "summary", form.summary(), "webhook", "");
        YamlPath addresses = YamlPath.of("alerts", "mail");
        yaml = form.mail().isEmpty() ? yaml.remove(addresses) : yaml.set(addresses, YamlValue.texts(form.mail()));
        String kept = form.noWebhook() ? "" : Objects.toString(before.alerts().webhook(), "");
        return finished(
                withoutEmpty(yaml, ALERTS),
                set(
                        secrets(),
                        YamlPath.of(),
                        StoredSecrets.WEBHOOK,
                        form.webhook().isEmpty() ? kept : form.webhook()));
    }

    public SettingsTexts withSource(String name, SourceForm form) {
        Source old = before.sources().get(name);
        if (old == null && !name.matches("[A-Za-z][A-Za-z0-9_-]{0,39}")) {
            throw new WrongCall("a source is named by a letter and up to 39 letters, digits, - and _: shop.");
        }
        requireChangeable(name);
        YamlText yaml = set(
                settings(),
                YamlPath.of("sources", name),
                "driver",
                form.driver(),
                "host",
                form.host(),
                "port",
                form.port(),
                "database",
                form.database(),
                "tls",
                form.tls() ? "true" : "",
                "zone",
                form.zone(),
                "user",
                form.user(),
                PASSWORD,
                "");
        return withPassword(
                yaml,
                old == null
                        ? null
                        : new Login(old.database().account(), old.database().password()),
                new Login(parse(yaml).source(name).database().account(), form.password()));
    }

    public SettingsTexts withoutSource(String name) {
        before.source(name);
        requireChangeable(name);
        return finished(
                withoutEmpty(settings().remove(YamlPath.of("sources", name)), YamlPath.of("sources")), secrets());
    }

    private record Login(String account, String password) {}

    private SettingsTexts withPassword(YamlText yaml, @Nullable Login old, @Nullable Login wanted) {
        if (wanted == null) {
            return finished(yaml, secrets());
        }
        String password = wanted.password();
        if (password.isEmpty() && old != null && !old.password().isEmpty()) {
            if (!old.account().equals(wanted.account())) {
                throw new WrongCall("the stored password is for another server or user. Type the password again.");
            }
            password = old.password();
        }
        return finished(
                yaml, password.isEmpty() ? secrets() : set(secrets(), YamlPath.of(), wanted.account(), password));
    }

    /** Drops the secrets of accounts that are gone. */
    private SettingsTexts finished(YamlText settings, YamlText secrets) {
        Settings after = parse(settings);
        Set<String> accounts = new HashSet<>(Set.of(StoredSecrets.WEBHOOK));
        Optional.ofNullable(after.mail()).ifPresent(mail -> accounts.add(mail.account()));
        after.sources()
                .values()
                .forEach(source -> accounts.add(source.database().account()));
        Map<String, YamlValue> kept = new LinkedHashMap<>(secrets.value().entries());
        kept.keySet().retainAll(accounts);
        SettingsTexts changed = new SettingsTexts(
                settings.text().isBlank() ? "format-version: " + Settings.FORMAT_VERSION + "\n" : settings.text(),
                YamlText.of(StoredSecrets.FILE, "")
                        .saying(new YamlValue.Keys(kept))
                        .text());
        parse(changed);
        return changed;
    }

    private Settings parse(YamlText settings) {
        return parse(new SettingsTexts(settings.text(), ""));
    }

    /** The lines of a problem are those of a text that nobody has seen, so they are left out. */
    private Settings parse(SettingsTexts changed) {
        try {
            return changed.parse(home);
        } catch (DefinitionException e) {
            throw new WrongCall(e.problems().stream().map(Problem::message).collect(Collectors.joining("\n")));
        }
    }

    private void requireChangeable(String source) {
        requireNoVariable("sources", source);
        Source old = before.sources().get(source);
        if (old != null && old.address() == null) {
            throw new Conflict("source " + source + " is written with a URL. Change it in " + Settings.FILE
                    + ", or choose another name.");
        }
    }

    private void requireNoVariable(String... keys) {
        variableFor(keys).ifPresent(variable -> {
            throw new Conflict(
                    "the server's environment sets " + variable + ". Change this there, and in " + Settings.FILE + ".");
        });
    }

    private YamlText settings() {
        return YamlText.of(Settings.FILE, texts.settings());
    }

    private YamlText secrets() {
        return YamlText.of(StoredSecrets.FILE, texts.secrets());
    }

    /** Takes keys and values in turn. An empty value removes its key. */
    private static YamlText set(YamlText yaml, YamlPath section, String... keysAndValues) {
        YamlValue.Keys keys =
                new YamlValue.Keys(yaml.get(section).map(YamlValue::entries).orElse(Map.of()));
        for (int i = 0; i < keysAndValues.length; i += 2) {
            String value = keysAndValues[i + 1];
            keys = value.isEmpty() ? keys.without(keysAndValues[i]) : keys.with(keysAndValues[i], value);
        }
        return yaml.set(section, keys);
    }

    private static YamlText withoutEmpty(YamlText yaml, YamlPath section) {
        return yaml.get(section).map(YamlValue::entries).orElse(Map.of()).isEmpty() ? yaml.remove(section) : yaml;
    }
}
