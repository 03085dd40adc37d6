package rapgen.ops.designer.pages;

import java.util.function.UnaryOperator;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.MenuFunction;
import rapgen.config.home.Home;
import rapgen.config.system.ReportSystem;
import rapgen.definition.catalog.Catalog;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.ops.designer.api.Addresses;
import rapgen.ops.html.Html;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;

/** DMS.R in the browser: leads a code to the page of its function. */
@Controller
@Needs(Role.DESIGNER)
class FunctionPages {

    private final Home home;

    FunctionPages(Home home) {
        this.home = home;
    }

    @GetMapping("/function/{code}")
    ResponseEntity<String> open(
            @PathVariable String code, @RequestParam(defaultValue = "") String file, Caller caller) {
        FunctionCode parsed = FunctionCode.parse(code);
        boolean onFile = parsed.function() == MenuFunction.NEW_LIST && !file.isEmpty();
        return Html.goTo(address(parsed, caller) + (onFile ? "&file=" + Show.inAddress(file) : ""));
    }

    private String address(FunctionCode code, Caller caller) {
        int system = code.system();
        Designer designer = new Designer(home, Passwords.none());
        if (code.function() != MenuFunction.SYSTEMS && code.function() != MenuFunction.TEXTS) {
            caller.user().require(Role.DESIGNER, system);
            if (!designer.catalog().systemNumbers().contains(system)) {
                return "/design?missing=" + FunctionCode.twoDigits(system);
            }
        }
        return switch (code.function()) {
            case MENU, LIST_REPORTS -> Addresses.system(system);
            case NEW_LIST -> fresh(designer, code) + "&new=list";
            case NEW_LETTER -> fresh(designer, code) + "&new=letter";
            case SELECTIONS -> ofReport(code, path -> Addresses.editor(path) + "&tab=selections");
            case SORTING -> ofReport(code, path -> Addresses.editor(path) + "&tab=sorting");
            case CALCULATIONS -> ofReport(code, path -> Addresses.editor(path) + "&tab=calculations");
            case AMEND -> ofReport(code, Addresses::editor);
            case PRINT_DEFINITION -> ofReport(code, Addresses::printout);
            case DELETE_OR_COPY -> ofReport(code, path -> Addresses.report(code) + "#copy");
            case INSERT_IN_SELECTOR -> ofReport(code, path -> Addresses.report(code));
            case START_REPORT ->
                "/selector/" + FunctionCode.twoDigits(system) + (code.report() == 0 ? "" : "?path=" + code.report());
            case SYSTEMS -> "/design";
            case TEXTS -> "/design/texts";
            case UNIT_CHECK -> Addresses.system(system) + "/units";
            case LAYOUT_IMPORT -> Addresses.system(system) + "/layout";
            case FILE_DEFINITIONS -> Addresses.files(system);
        };
    }

    /** A new report gets the code's number, or with 00 the lowest that is free. */
    private static String fresh(Designer designer, FunctionCode code) {
        if (designer.catalog().reportNumbers(code.system()).contains(code.report())) {
            throw new Conflict("there is already a " + designer.catalog().reportPath(code.system(), code.report())
                    + ". Choose a free number, or 00 for the first.");
        }
        return Addresses.editor(
                code.report() == 0
                        ? designer.newReport(code.system()).path().path()
                        : ReportSystem.folder(code.system()) + "/reports/" + FunctionCode.twoDigits(code.report())
                                + ".yaml");
    }

    /** With report 00, the list asks which. */
    private String ofReport(FunctionCode code, UnaryOperator<String> page) {
        return code.report() == 0
                ? Addresses.system(code.system()) + "?function="
                        + FunctionCode.twoDigits(code.function().number())
                : page.apply(new Catalog(home).reportPath(code.system(), code.report()));
    }
}
