package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.printer.PaperSize;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.config.printer.Route;
import rapgen.config.style.Styles;
import rapgen.config.system.Languages;
import rapgen.definition.file.StoredType;
import rapgen.definition.schema.Schema;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.Draft;
import rapgen.designer.drafts.Secrets;
import rapgen.designer.editing.ByteLayout;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.FieldOffer;
import rapgen.designer.editing.HomeContents;
import rapgen.designer.preview.DefinitionListing;
import rapgen.designer.yaml.YamlPath;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.Problems;
import rapgen.problem.WrongCall;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Opens, checks, saves and prints a definition of any kind. */
@RestController
@RequestMapping("/api/design")
@Needs(Role.DESIGNER)
class DraftRoutes {

    private final Home home;
    private final DefinitionEditor editor;
    private final DesignerPasswords designerPasswords;

    /** What an editor starts from. The choices are the names that some keys may have. */
    record Opened(DraftView draft, JsonNode schema, Map<String, List<Choice>> choices) {}

    record Choice(String value, String text) {}

    record Printed(String text) {}

    DraftRoutes(Home home, DefinitionEditor editor, DesignerPasswords designerPasswords) {
        this.home = home;
        this.editor = editor;
        this.designerPasswords = designerPasswords;
    }

    @Operation(summary = "Open a definition, or with \"fresh\" an empty draft.")
    @PostMapping("/open")
    Opened open(@RequestParam String path, @RequestParam(defaultValue = "false") boolean fresh, Caller caller) {
        DefinitionPath checked = DesignRights.require(caller, path);
        Designer designer = editor.designer(caller);
        Draft draft = fresh ? Draft.fresh(path, "") : editor.openOrStart(designer, path);
        if (fresh && home.read(path).isPresent()) {
            throw new Conflict(path + " is there already. Choose another name or number.");
        }
        String schema = checked.kind() == DefinitionPath.Kind.TEXTS
                ? "{}"
                : Schema.valueOf(checked.kind().name()).text();
        return new Opened(
                DraftView.of(draft, DraftBody.secrets(home, draft), List.of()),
                JsonMapper.shared().readTree(schema),
                choices(checked));
    }

    @Operation(summary = "Check a draft, and give its text, its values and its problems.")
    @PostMapping("/check")
    DraftView check(@ModelAttribute DraftBody sent, Caller caller) {
        return checked(editor.designer(caller), sent.draft(caller, home));
    }

    @Operation(
            summary =
                    "Save a draft, unless it has problems or its file has changed. An empty \"newPassword\" takes the password off.")
    @PostMapping("/save")
    DraftView save(
            @ModelAttribute DraftBody sent,
            @RequestParam(required = false) @Nullable String newPassword,
            Caller caller) {
        Draft draft = sent.draft(caller, home);
        Draft saved = editor.save(
                caller,
                editor.designer(caller),
                newPassword == null ? draft : Designer.withPassword(draft, newPassword));
        if (newPassword != null) {
            saved.yaml()
                    .get(YamlPath.of("password"))
                    .ifPresent(hash -> designerPasswords.remember(caller, new PasswordHash(hash.text())));
        }
        return DraftView.of(saved, new Secrets(saved.text()), List.of()).noting(notes(saved));
    }

    @Operation(summary = "Lay out the bytes of a file's draft: DEF, REDEF or ZERO. Nothing is saved.")
    @PostMapping("/def")
    DraftView layOut(
            @ModelAttribute DraftBody sent,
            @RequestParam(defaultValue = "DEF") String command,
            @RequestParam(defaultValue = "0") int start,
            @RequestParam(defaultValue = "") String order,
            @RequestParam(defaultValue = "") String together,
            Caller caller) {
        Draft draft = sent.draft(caller, home);
        if (!command.matches("DEF|REDEF|ZERO") || start < 0) {
            throw new WrongCall("the command is DEF, REDEF or ZERO, and the first byte is 0 or more.");
        }
        Set<StoredType> types;
        try {
            types = words(together).stream().map(StoredType::parse).collect(Collectors.toSet());
        } catch (IllegalArgumentException e) {
            throw new WrongCall(String.valueOf(e.getMessage()));
        }
        return checked(
                editor.designer(caller),
                command.equals("ZERO")
                        ? ByteLayout.zero(draft)
                        : new ByteLayout(start, words(order), types, command.equals("REDEF")).applyTo(draft));
    }

    @Operation(summary = "Print the definition of a report or a file.")
    @PostMapping("/print")
    Printed print(@RequestParam String path, Caller caller) {
        DefinitionPath checked = DesignRights.require(caller, path);
        Designer designer = editor.designer(caller);
        Draft draft = designer.open(path);
        return new Printed(
                checked.kind() == DefinitionPath.Kind.FILE
                        ? DefinitionListing.ofFile(designer, draft)
                        : DefinitionListing.ofReport(designer, draft));
    }

    @Operation(summary = "List the fields of a file, and of the files that its connections lead to.")
    @PostMapping("/systems/{system}/fields")
    List<FieldOffer> fields(@PathVariable int system, @RequestParam String file, Caller caller) {
        return FieldOffer.from(editor.designer(caller, system), system, file);
    }

    private DraftView checked(Designer designer, Draft draft) {
        if (draft.path().kind() == DefinitionPath.Kind.FILE || draft.path().kind() == DefinitionPath.Kind.REPORT) {
            // The answer is made with the saved secrets, so it is only for someone who may open the file.
            editor.openOrStart(designer, draft.path().path());
        }
        return DraftView.of(draft, DraftBody.secrets(home, draft), editor.problems(designer, draft))
                .noting(notes(draft));
    }

    private List<String> notes(Draft draft) {
        if (draft.path().kind() != DefinitionPath.Kind.PRINTERS
                || home.settings().mail() != null) {
            return List.of();
        }
        return new Problems()
                .attempt(() -> PrinterTable.parse(draft.text())).stream()
                        .flatMap(table -> table.printers().stream())
                        .filter(printer ->
                                printer.route() != null && printer.route().isMail())
                        .map(
                                printer -> "printer " + printer.name()
                                        + " sends mail, but there is no mail server, so its output will wait. Set one under Settings.")
                        .toList();
    }

    private Map<String, List<Choice>> choices(DefinitionPath path) {
        Map<String, List<Choice>> choices = new HashMap<>(ownChoices(path));
        choices.put("style", plain(home.styles().names()));
        choices.put("output-format", plain(Route.FORMATS));
        return choices;
    }

    private Map<String, List<Choice>> ownChoices(DefinitionPath path) {
        Problems broken = new Problems();
        return switch (path.kind()) {
            case REPORT ->
                Map.of(
                        "file",
                                new HomeContents(home)
                                        .files(path.system().orElseThrow()).stream()
                                                .filter(HomeContents.FileLine::offered)
                                                .sorted(Comparator.comparing(HomeContents.FileLine::locked))
                                                .map(file -> new Choice(
                                                        file.shortname(), file.shortname() + " " + file.text()))
                                                .toList(),
                        "printer",
                                plain(broken.attempt(() ->
                                                home
                                                        .printers()
                                                        .seenBy(path.system().orElseThrow())
                                                        .printers()
                                                        .stream()
                                                        .map(Printer::name)
                                                        .toList())
                                        .orElse(List.of())));
            case FILE ->
                Map.of(
                        "source",
                        plain(home.settings().seenBy(path.system().orElseThrow()).sources().keySet().stream()
                                .sorted()
                                .toList()));
            case SYSTEM, SELECTOR -> Map.of("language", plain(Languages.codes(home.list(Languages.FOLDER))));
            case STYLE ->
                Map.of(
                        "based-on",
                        plain(home.styles().names().stream()
                                .filter(name -> !name.equals(Styles.nameOf(path.path())))
                                .toList()),
                        "files",
                        plain(home.styles().folder().names()));
            case PRINTERS ->
                Map.of(
                        "printers/paper",
                                plain(Arrays.stream(PaperSize.values())
                                        .map(PaperSize::toString)
                                        .toList()),
                        "printers/encoding",
                                plain(List.copyOf(Charset.availableCharsets().keySet())));
            case SCHEDULE -> scheduleChoices();
            default -> Map.of();
        };
    }

    /** Only an administrator of all systems edits a whole schedule. */
    private Map<String, List<Choice>> scheduleChoices() {
        HomeContents contents = new HomeContents(home);
        return Map.of(
                "run",
                        contents.systems().stream()
                                .filter(system -> system.fault().isEmpty())
                                .flatMap(system -> contents.reports(system.number()).stream())
                                .map(report ->
                                        new Choice(report.code().toString(), report.code() + " " + report.name()))
                                .toList(),
                "days",
                        Arrays.stream(SendingDays.values())
                                .map(days -> new Choice(days.cron(), days.text()))
                                .toList(),
                "zone", plain(Show.zones()),
                "as-of", plain(List.of("today", "yesterday", "last-month-end")),
                "printer",
                        plain(new Problems()
                                .attempt(() -> home.printers().printers()).orElse(List.of()).stream()
                                        .map(Printer::name)
                                        .toList()));
    }

    private static List<Choice> plain(List<String> names) {
        return names.stream().map(name -> new Choice(name, name)).toList();
    }

    private static List<String> words(String list) {
        return Arrays.stream(list.split("[,\\s]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
