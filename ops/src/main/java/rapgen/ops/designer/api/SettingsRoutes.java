package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import rapgen.config.home.Home;
import rapgen.config.home.MailServer;
import rapgen.config.home.Settings;
import rapgen.config.home.SettingsTexts;
import rapgen.config.home.Source;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.editing.Uses;
import rapgen.designer.settings.SettingsDraft;
import rapgen.engine.source.table.SourceTrial;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.alert.TestAlert;

/** Sets and tries the mail server, the alerts and the sources. A test takes the same form as a save, or without one what is saved. */
@RestController
@RequestMapping("/api/settings")
@Needs(value = Role.ADMINISTRATOR, everywhere = true)
public class SettingsRoutes {
    private static final String PAGE = "/settings";

    private final Home home;
    private final Clock clock;

    record Tested(String message) {}

    private interface Trial {
        String run() throws IOException;
    }

    SettingsRoutes(Home home, Clock clock) {
        this.home = home;
        this.clock = clock;
    }

    @Operation(summary = "Show the mail server, the alerts and the sources, without their secrets.")
    @GetMapping
    public SettingsView show() {
        return SettingsView.of(home.settings(), draft(SettingsTexts.of(home)));
    }

    @Operation(summary = "Set the mail server: host, port, security, from, user and password.")
    @PostMapping("/mail")
    ChangeResult saveMail(@RequestParam Map<String, String> form, Caller caller) {
        ChangeResult saved = save(caller, "the mail server", draft -> draft.withMail(mail(form)));
        String back = field(form, "back");
        return back.matches("/design/[0-9]{2}/reports/[0-9]{2}") ? new ChangeResult(saved.message(), back) : saved;
    }

    @Operation(summary = "Do without a mail server.")
    @PostMapping("/mail/delete")
    ChangeResult deleteMail(Caller caller) {
        return save(caller, "the mail server", SettingsDraft::withoutMail);
    }

    @Operation(summary = "Send a test mail to \"to\", or else to the sender's own address.")
    @PostMapping("/mail/test")
    Tested testMail(@RequestParam Map<String, String> form, Caller caller) {
        MailServer server = tried(form.containsKey("host"), draft -> draft.withMail(mail(form)))
                .mail();
        if (server == null) {
            throw new WrongCall("there is no mail server. Give its host and the sender's address.");
        }
        List<String> to = MailAddresses.in(field(form, "to").isEmpty() ? server.from() : field(form, "to"));
        return test(caller, "the mail server " + server, () -> {
            TestAlert.mail(server, to);
            return "The mail server has taken a mail to " + Wording.list(to) + ".";
        });
    }

    @Operation(summary = "Set who is alerted: mail, summary, and webhook or noWebhook.")
    @PostMapping("/alerts")
    ChangeResult saveAlerts(@RequestParam Map<String, String> form, Caller caller) {
        return save(caller, "the alerts", draft -> draft.withAlerts(alerts(form)));
    }

    @Operation(summary = "Send a test alert to the addresses and the webhook.")
    @PostMapping("/alerts/test")
    Tested testAlerts(@RequestParam Map<String, String> form, Caller caller) {
        Settings settings =
                tried(form.containsKey("mail") || form.containsKey("webhook"), draft -> draft.withAlerts(alerts(form)));
        MailServer server = settings.mail();
        URI webhook = settings.alerts().webhook();
        List<String> reached = new ArrayList<>(settings.alerts().mail());
        if (reached.isEmpty() && webhook == null) {
            throw new WrongCall("nobody is alerted. Give an address or a webhook.");
        }
        return test(caller, "the alerts", () -> {
            if (server != null && !reached.isEmpty()) {
                TestAlert.mail(server, settings.alerts().mail());
            }
            if (webhook != null) {
                TestAlert.post(
                        webhook,
                        Objects.toString(
                                settings.publicUrl(),
                                ServletUriComponentsBuilder.fromCurrentContextPath()
                                        .toUriString()),
                        clock.instant());
                reached.add("the webhook");
            }
            return "A test alert has gone to " + Wording.list(reached) + ".";
        });
    }

    @Operation(
            summary =
                    "Add or change a source: name, driver, host, port, database, tls, zone, user and password. With \"fresh\" it must be new.")
    @PostMapping("/sources")
    ChangeResult saveSource(@RequestParam Map<String, String> form, Caller caller) {
        String name = field(form, "name");
        return save(caller, "source " + name, draft -> {
            if (form.containsKey("fresh") && home.settings().sources().containsKey(name)) {
                throw new Conflict("there is a source " + name + " already. Choose another name.");
            }
            return draft.withSource(name, source(form));
        });
    }

    @Operation(summary = "Delete a source that no file definition reads.")
    @PostMapping("/sources/delete")
    ChangeResult deleteSource(@RequestParam String name, Caller caller) {
        return save(caller, "source " + name, draft -> {
            List<String> readers = new Uses(home).filesOfSource(name);
            if (!readers.isEmpty()) {
                throw new Conflict(
                        "source " + name + " is in use. First change or delete " + Wording.list(readers) + ".");
            }
            return draft.withoutSource(name);
        });
    }

    @Operation(summary = "Sign in to a source, and say which database answers.")
    @PostMapping("/sources/test")
    Tested testSource(@RequestParam Map<String, String> form, Caller caller) {
        String name = field(form, "name");
        Source source = tried(form.containsKey("host"), draft -> draft.withSource(name, source(form)))
                .source(name);
        return test(caller, "source " + name, () -> SourceTrial.product(source, home.folder()) + " answers.");
    }

    private ChangeResult save(Caller caller, String what, Function<SettingsDraft, SettingsTexts> change) {
        new DefinitionStore(home).changeSettings(texts -> change.apply(draft(texts)));
        caller.did("changed " + what + " in " + Settings.FILE);
        return new ChangeResult("Saved. The change to " + what + " is in effect.", PAGE);
    }

    private Settings tried(boolean changed, Function<SettingsDraft, SettingsTexts> change) {
        return changed ? change.apply(draft(SettingsTexts.of(home))).parse(home.folder()) : home.settings();
    }

    private static Tested test(Caller caller, String what, Trial trial) {
        caller.did("tested " + what);
        try {
            return new Tested(trial.run());
        } catch (IOException | RunFailure e) {
            throw new Conflict("the test failed: " + e.getMessage());
        }
    }

    private SettingsDraft draft(SettingsTexts texts) {
        return new SettingsDraft(home.folder(), texts, System.getenv().keySet());
    }

    private static SettingsDraft.MailForm mail(Map<String, String> form) {
        return new SettingsDraft.MailForm(
                field(form, "host"),
                field(form, "port"),
                field(form, "security"),
                field(form, "from"),
                field(form, "user"),
                form.getOrDefault("password", ""));
    }

    private static SettingsDraft.AlertsForm alerts(Map<String, String> form) {
        return new SettingsDraft.AlertsForm(
                MailAddresses.in(field(form, "mail")),
                field(form, "summary"),
                field(form, "webhook"),
                field(form, "noWebhook").equals("true"));
    }

    private static SettingsDraft.SourceForm source(Map<String, String> form) {
        if (form.containsKey("url")) {
            throw new WrongCall("a URL is written only in " + Settings.FILE
                    + " itself. Here, give driver, host, port and database.");
        }
        return new SettingsDraft.SourceForm(
                field(form, "driver"),
                field(form, "host"),
                field(form, "port"),
                field(form, "database"),
                field(form, "tls").equals("true"),
                field(form, "zone"),
                field(form, "user"),
                form.getOrDefault("password", ""));
    }

    private static String field(Map<String, String> form, String name) {
        return form.getOrDefault(name, "").strip();
    }
}
