package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.MenuFunction;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.selector.PassedParameters;
import rapgen.config.selector.Selector;
import rapgen.config.selector.SelectorEntry;
import rapgen.config.selector.Selectors;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * Puts a report in a selector (function 12) or on a schedule, and takes it out. Either could open a way round the entries
 * that guard it, so each needs all their passwords.
 */
@RestController
@RequestMapping("/api/design/systems/{system}/reports/{number}")
@Needs(Role.DESIGNER)
class PlacementRoutes {

    private static final YamlPath ENTRIES = YamlPath.of("entries");
    private static final YamlPath RUN = YamlPath.of("run");
    private static final List<String> SCHEDULE_KEYS = List.of(
            "cron",
            "every",
            "on-arrival",
            "wait-for.until",
            "wait-for.newer-than",
            "retry.times",
            "retry.after",
            "deadline",
            "missed",
            "zone",
            "holidays",
            "on-holiday",
            "as-of",
            "printer",
            "param1",
            "if-empty");
    private static final String MAIL_TO = "mail-to";
    private static final String DATA = "data.";

    private final Home home;
    private final DefinitionEditor editor;
    private final DesignerPasswords designerPasswords;

    PlacementRoutes(Home home, DefinitionEditor editor, DesignerPasswords designerPasswords) {
        this.home = home;
        this.editor = editor;
        this.designerPasswords = designerPasswords;
    }

    @Operation(summary = "Add an entry for a report to a selector, which is made if it is new.")
    @PostMapping("/selector")
    ChangeResult insert(
            @PathVariable int system,
            @PathVariable int number,
            @RequestParam String selector,
            @RequestParam String text,
            @RequestParam(defaultValue = "0") String runmod,
            @RequestParam(defaultValue = "") String abort,
            @RequestParam(defaultValue = "") String param1,
            @RequestParam(defaultValue = "") String entryPassword,
            Caller caller) {
        FunctionCode code = FunctionCode.start(system, number);
        Designer designer = unlocked(caller, code);
        String name = selector.strip().toUpperCase(Locale.ROOT);
        if (!name.matches("[A-Z][A-Z0-9_-]{0,39}")) {
            throw new WrongCall("a selector is named by a letter and up to 39 letters, digits, - and _: SALES.");
        }
        Selectors selectors = Selectors.of(home, null);
        boolean isNew = !selectors.names().contains(name);
        if (isNew && name.equals(Selector.MAIN)) {
            // It would take the place of the menu that leads to every system.
            DesignRights.requireAdministrator(caller);
        }
        requirePasswords(designerPasswords.of(caller), selectors, name);
        YamlValue entry = YamlValue.keys()
                .with("text", text)
                .with("program", "09/DMS.R," + code)
                .withAny("runmod", runmod.equals("0") ? "" : runmod)
                .withAny("abort", abort)
                .withAny("param1", param1)
                .withAny(
                        "password",
                        entryPassword.isEmpty()
                                ? ""
                                : PasswordHash.of(entryPassword).hash());
        Draft draft = editor.openOrStart(designer, selectorPath(name));
        editor.save(
                caller,
                designer,
                draft.edit(yaml -> (isNew ? yaml.set(YamlPath.of("heading"), YamlValue.of(selector.strip())) : yaml)
                        .append(ENTRIES, entry)));
        boolean isReached = selectors.entries().anyMatch(other -> name.equals(other.selector()));
        if (isNew && !isReached && selectors.sound(Selector.MAIN).isPresent()) {
            YamlValue link = YamlValue.keys().with("text", selector.strip()).with("selector", name);
            editor.save(
                    caller,
                    designer,
                    designer.open(selectorPath(Selector.MAIN)).edit(yaml -> yaml.append(ENTRIES, link)));
        }
        return new ChangeResult("The report is in selector " + name + ".", Addresses.report(code));
    }

    @Operation(
            summary =
                    "Put a report on a schedule: a new one, with its times, \"mail-to\" and \"data.NAME\", or last on one that is there.")
    @PostMapping("/schedule")
    ChangeResult schedule(
            @PathVariable int system,
            @PathVariable int number,
            @RequestParam String name,
            @RequestParam Map<String, String> form,
            Caller caller) {
        FunctionCode code = FunctionCode.start(system, number);
        Designer designer = unlocked(caller, code);
        if (!name.matches("[\\p{L}\\d][\\p{L}\\d._-]{0,63}")) {
            throw new WrongCall("a schedule is named by up to 64 letters, digits, . - and _: month-end.");
        }
        Draft draft = editor.openOrStart(
                designer,
                "schedules/"
                        + home.list("schedules").stream()
                                .filter((name + ".yml")::equals)
                                .findFirst()
                                .orElse(name + ".yaml"));
        requireOwn(caller, draft);
        // A schedule asks for no password, so those of the reports beneath are asked for now.
        designer.requireReportsBeneath(designer.catalog().report(code));
        Draft changed = draft.edit(yaml -> yaml.append(RUN, YamlValue.of(code)));
        for (Map.Entry<String, String> given : form.entrySet()) {
            String key = given.getKey();
            if (!given.getValue().isBlank()
                    && (SCHEDULE_KEYS.contains(key) || key.equals(MAIL_TO) || key.startsWith(DATA))) {
                if (!draft.version().equals(Draft.NEW)) {
                    throw new Conflict(
                            "there is a schedule " + Wording.quote(name)
                                    + " already. Leave the other fields empty to add the report to it, or choose another name.");
                }
                int dot = key.indexOf('.');
                YamlPath path = dot < 0 ? YamlPath.of(key) : YamlPath.of(key.substring(0, dot), key.substring(dot + 1));
                String value = given.getValue().strip();
                changed = changed.edit(yaml -> key.equals(MAIL_TO)
                        ? yaml.set(YamlPath.of("deliver"), mailTo(value))
                        : yaml.set(path, YamlValue.of(value)));
            }
        }
        editor.save(caller, designer, changed);
        return new ChangeResult("The report is on schedule " + name + ".", Addresses.report(code));
    }

    private static YamlValue mailTo(String addresses) {
        YamlValue to = YamlValue.texts(List.of(addresses.split("[,;\\s]+")));
        return new YamlValue.Items(List.of(YamlValue.keys().with("to", to)));
    }

    @Operation(
            summary =
                    "Take a report out of a selector or off a schedule. A schedule that runs nothing else is deleted.")
    @PostMapping("/withdraw")
    ChangeResult withdraw(
            @PathVariable int system, @PathVariable int number, @RequestParam String path, Caller caller) {
        FunctionCode code = FunctionCode.start(system, number);
        Designer designer = unlocked(caller, code);
        DefinitionPath.Kind kind = new DefinitionPath(path).kind();
        if (kind != DefinitionPath.Kind.SELECTOR && kind != DefinitionPath.Kind.SCHEDULE) {
            throw new WrongCall(path + " is neither a selector nor a schedule.");
        }
        Draft draft = designer.open(path);
        YamlPath list = kind == DefinitionPath.Kind.SCHEDULE ? RUN : ENTRIES;
        List<YamlValue> all = draft.yaml().get(list).map(YamlValue::items).orElse(List.of());
        List<YamlValue> kept = all.stream()
                .filter(item -> ScheduleTrial.code(item.entries().getOrDefault("program", item))
                        .filter(other -> isAbout(other, code))
                        .isEmpty())
                .toList();
        if (kept.size() == all.size()) {
            throw new NotFound(path + " does not name report " + code + ".");
        }
        if (kind == DefinitionPath.Kind.SCHEDULE && kept.isEmpty()) {
            editor.delete(caller, designer, draft);
        } else {
            editor.save(caller, designer, draft.edit(yaml -> yaml.set(list, new YamlValue.Items(kept))));
        }
        return new ChangeResult("Took the report out of " + path + ".", Addresses.report(code));
    }

    Designer unlocked(Caller caller, FunctionCode code) {
        caller.user().require(Role.DESIGNER, code.system());
        Passwords passwords = designerPasswords.of(caller);
        Designer designer =
                new Designer(home, passwords, system -> caller.user().require(Role.USER, system));
        designer.openReport(code.system(), code.report());
        Selectors selectors = Selectors.of(home, null);
        // This refuses while a broken selector may hide a password of the report.
        selectors.waysTo(code, PassedParameters.NOTHING);
        for (String name : selectors.names()) {
            for (SelectorEntry entry :
                    selectors.sound(name).map(Selector::entries).orElse(List.of())) {
                if (entry.program() != null && isAbout(entry.program(), code)) {
                    requirePasswords(passwords, selectors, name);
                    Optional.ofNullable(entry.password())
                            .ifPresent(
                                    hash -> passwords.require(new PasswordHash(hash), "its entry in selector " + name));
                }
            }
        }
        return designer;
    }

    private static void requirePasswords(Passwords passwords, Selectors selectors, String name) {
        selectors.waysTo(name).stream()
                .flatMap(way -> way.passwords().stream())
                .forEach(hash -> passwords.require(new PasswordHash(hash), "the way to selector " + name));
    }

    /** A report that fails stops those after it, so a schedule is added to only by a designer of all that it runs. */
    private static void requireOwn(Caller caller, Draft schedule) {
        ScheduleTrial.codes(schedule).forEach(code -> caller.user().require(Role.DESIGNER, code.system()));
    }

    private static boolean isAbout(FunctionCode program, FunctionCode report) {
        return program.system() == report.system()
                && program.report() == report.report()
                && program.function().number() < MenuFunction.SYSTEMS.number();
    }

    private String selectorPath(String name) {
        return Selectors.FOLDER + "/"
                + home.list(Selectors.FOLDER).stream()
                        .filter(file -> file.matches("(?i)" + name + "\\.ya?ml"))
                        .findFirst()
                        .orElse(name + ".yaml");
    }
}
