package rapgen.ops.designer.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.config.home.Home;
import rapgen.config.selector.Selectors;
import rapgen.config.style.Styles;
import rapgen.config.system.Languages;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.LogicalUnits;
import rapgen.definition.catalog.Catalog;
import rapgen.designer.data.PrivateUnits;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.HomeContents;
import rapgen.designer.editing.Passwords;
import rapgen.designer.editing.UnitCheck;
import rapgen.ops.designer.api.Addresses;
import rapgen.ops.designer.api.UnitSearch;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.DefinitionException;
import rapgen.problem.NotFound;
import rapgen.problem.Problems;
import rapgen.problem.Wording;

/** The installation functions, 91 to 95. */
@Controller
@Needs(Role.DESIGNER)
class InstallPages {

    private static final int MOST_OFFERED_OF_A_UNIT = 200;

    private final Html html;
    private final Home home;

    InstallPages(Html html, Home home) {
        this.html = html;
        this.home = home;
    }

    @GetMapping("/design")
    ResponseEntity<String> systems(Caller caller) {
        Problems faults = new Problems();
        return html.page(
                "design/systems",
                Map.of(
                        "systems",
                        new HomeContents(home)
                                .systems().stream()
                                        .filter(line -> caller.user().has(Role.DESIGNER, line.number()))
                                        .toList(),
                        "printers",
                        faults.attempt(() -> home.printers().printers()).orElse(List.of()),
                        "freeUnits",
                        caller.user().hasEverywhere(Role.ADMINISTRATOR)
                                ? faults.attempt(new PrivateUnits(home)::free).orElse(List.of())
                                : List.of(),
                        "faults",
                        faults.all(),
                        "styles",
                        definitions(Styles.FOLDER),
                        "styleFiles",
                        home.styles().folder().names(),
                        "selectors",
                        definitions(Selectors.FOLDER),
                        "schedules",
                        definitions("schedules")));
    }

    @GetMapping("/design/texts")
    @Needs(value = Role.ADMINISTRATOR, everywhere = true)
    ResponseEntity<String> texts(@RequestParam(defaultValue = "en") String language) {
        List<String> codes = Languages.codes(home.list(Languages.FOLDER));
        if (!codes.contains(language)) {
            throw new NotFound(
                    "there is no language " + Wording.quote(language) + "." + Wording.suggest(language, codes));
        }
        DefinitionPath path = new DefinitionPath(Languages.file(language));
        Draft draft = home.read(path.path()).isPresent()
                ? new DefinitionStore(home).open(path)
                : Draft.fresh(path.path(), "");
        try {
            return html.page(
                    "design/texts",
                    Map.of(
                            "codes",
                            codes,
                            "base",
                            Languages.base(language, draft.text()),
                            "own",
                            draft.yaml().value(),
                            "version",
                            draft.version()));
        } catch (DefinitionException notAForm) {
            return Html.goTo(Addresses.editor(path.path()));
        }
    }

    @GetMapping("/design/{system}/units")
    ResponseEntity<String> units(
            @PathVariable int system,
            @RequestParam(defaultValue = "001") String param1,
            @RequestParam(defaultValue = "0123456789") String units,
            Caller caller) {
        UnitSearch search = UnitSearch.parse(param1, units);
        return html.page(
                "design/units",
                Map.of(
                        "system",
                        system(system, caller),
                        "param1",
                        param1,
                        "units",
                        units,
                        "findings",
                        new UnitCheck(new Designer(home, Passwords.none()), system, search.selector())
                                .search(search.units())));
    }

    @GetMapping("/design/{system}/layout")
    ResponseEntity<String> layout(@PathVariable int system, Caller caller) {
        return html.page("design/layout", Map.of("system", system(system, caller)));
    }

    @GetMapping("/design/{system}/files")
    ResponseEntity<String> files(@PathVariable int system, Caller caller) {
        return html.page(
                "design/files",
                Map.of(
                        "system",
                        system(system, caller),
                        "files",
                        new HomeContents(home).files(system),
                        "sources",
                        home.settings().seenBy(system).sources().keySet().stream()
                                .sorted()
                                .toList(),
                        "units",
                        unitsOf(system),
                        "dataFiles",
                        dataFiles(system)));
    }

    /** A shortname's definition is edited, printed or started here. */
    @GetMapping("/design/{system}/file")
    ResponseEntity<String> file(
            @PathVariable int system,
            @RequestParam String shortname,
            @RequestParam(defaultValue = "edit") String to,
            Caller caller) {
        ReportSystem found = system(system, caller);
        if (to.equals("new")) {
            return Html.goTo(
                    Addresses.editor(new Designer(home, Passwords.none())
                                    .newFile(system, shortname)
                                    .path()
                                    .path()) + "&new=file");
        }
        String path = new Catalog(home).filePath(found, shortname);
        return Html.goTo(to.equals("print") ? Addresses.printout(path) : Addresses.editor(path));
    }

    private ReportSystem system(int number, Caller caller) {
        caller.user().require(Role.DESIGNER, number);
        return new Catalog(home).system(number);
    }

    private List<String> definitions(String folder) {
        return home.list(folder).stream()
                .map(name -> folder + "/" + name)
                .filter(path -> DefinitionPath.kindOf(path).isPresent())
                .toList();
    }

    /** Those that are closed to others come first, so that an upload goes there unless someone chooses otherwise. */
    private List<Integer> unitsOf(int system) {
        LogicalUnits units = home.settings().units().seenBy(system);
        return units.open().stream()
                .sorted(Comparator.comparing(unit -> units.openTo(unit).isOpenToAll()))
                .toList();
    }

    private List<String> dataFiles(int system) {
        LogicalUnits units = home.settings().units().seenBy(system);
        return units.open().stream()
                .flatMap(unit -> units.filesOf(unit).stream().limit(MOST_OFFERED_OF_A_UNIT))
                .map(found -> found.name().toString())
                .toList();
    }
}
