package rapgen.ops.designer.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.selector.Selectors;
import rapgen.config.style.Style;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.editing.HomeContents;
import rapgen.designer.editing.Uses;
import rapgen.ops.designer.api.Addresses;
import rapgen.ops.designer.api.DesignRights;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.Problems;
import rapgen.problem.Wording;
import rapgen.scheduler.schedule.ScheduleFiles;

/** The report generator: a system's menu and reports, a report's own page, the editor and the printout. */
@Controller
@Needs(Role.DESIGNER)
class GeneratorPages {

    private final Html html;
    private final Home home;

    GeneratorPages(Html html, Home home) {
        this.html = html;
        this.home = home;
    }

    @GetMapping("/design/{system}")
    ResponseEntity<String> menu(
            @PathVariable int system, @RequestParam(defaultValue = "07") String function, Caller caller) {
        caller.user().require(Role.DESIGNER, system);
        HomeContents contents = new HomeContents(home);
        return html.page(
                "design/menu",
                Map.of(
                        "system", new Catalog(home).system(system),
                        "reports", contents.reports(system),
                        "hasFiles", !contents.files(system).isEmpty(),
                        "function", FunctionCode.parse(function + "0000").function()));
    }

    @GetMapping("/design/{system}/reports/{number}")
    ResponseEntity<String> report(@PathVariable int system, @PathVariable int number, Caller caller) {
        caller.user().require(Role.DESIGNER, system);
        FunctionCode code = FunctionCode.start(system, number);
        Catalog catalog = new Catalog(home);
        String path = catalog.reportPath(system, number);
        HomeContents.ReportLine line = new HomeContents(home)
                .reports(system).stream()
                        .filter(each -> each.code().equals(code))
                        .findFirst()
                        .orElseThrow();
        List<Integer> taken = catalog.reportNumbers(system);
        Optional<Report> sound = line.fault().isEmpty() ? Optional.of(catalog.report(code)) : Optional.empty();
        return html.page(
                "design/report",
                Map.of(
                        "printers",
                                new Problems()
                                        .attempt(() ->
                                                home.printers().seenBy(system).printers())
                                        .orElse(List.of()),
                        "sending",
                                new SendingOffer(
                                        home.settings().mail() != null,
                                        home.styles().names(),
                                        sound.map(report -> report.defaults().style())
                                                .filter(style -> !style.equals(Style.PLAIN.name()))
                                                .isPresent()),
                        "system", catalog.system(system),
                        "report", line,
                        "path", path,
                        "uses", new Uses(home).ofReport(system, number),
                        "selectors", List.copyOf(Selectors.of(home, null).names()),
                        "startData", sound.map(Report::startData).orElse(List.of()),
                        "free",
                                IntStream.rangeClosed(1, 99)
                                        .filter(each -> !taken.contains(each))
                                        .findFirst()
                                        .orElse(99)));
    }

    /** A schedule is edited, or with "fresh" started, by its name. */
    @GetMapping("/design/schedule")
    @Needs(value = Role.ADMINISTRATOR, everywhere = true)
    ResponseEntity<String> schedule(@RequestParam String name, @RequestParam(defaultValue = "false") boolean fresh) {
        String path = new ScheduleFiles(home).paths().get(name);
        if (fresh == (path != null)) {
            throw fresh
                    ? new Conflict("there is a schedule " + Wording.quote(name) + " already. Choose another name.")
                    : new NotFound("there is no schedule " + Wording.quote(name) + ".");
        }
        return Html.goTo(
                path == null
                        ? Addresses.editor("schedules/" + name + ".yaml") + "&new=schedule"
                        : Addresses.editor(path));
    }

    @GetMapping("/design/edit")
    ResponseEntity<String> editor(@RequestParam String path, Caller caller) {
        DefinitionPath checked = DesignRights.require(caller, path);
        return html.page(
                "design/editor",
                Map.of(
                        "path",
                        checked,
                        "reports",
                        checked.kind() == DefinitionPath.Kind.STYLE ? reportsToShow() : List.of()));
    }

    /** Those that a style can be previewed on. The first is shown at once, so those with a password come last. */
    private List<HomeContents.ReportLine> reportsToShow() {
        HomeContents contents = new HomeContents(home);
        return contents.systems().stream()
                .filter(system -> system.fault().isEmpty())
                .flatMap(system -> contents.reports(system.number()).stream())
                .filter(report -> report.fault().isEmpty())
                .sorted(Comparator.comparing(HomeContents.ReportLine::locked))
                .toList();
    }

    @GetMapping("/design/print")
    ResponseEntity<String> printout(@RequestParam String path, Caller caller) {
        return html.page("design/printout", Map.of("path", DesignRights.require(caller, path)));
    }
}
