package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.code.FunctionCode;
import rapgen.config.system.ReportSystem;
import rapgen.designer.data.PrivateUnits;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.CopyAndDelete;
import rapgen.designer.editing.Designer;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.WrongCall;

/** Function 05, for reports, files and systems. */
@RestController
@RequestMapping("/api/design")
@Needs(Role.DESIGNER)
class CopyRoutes {

    private final DefinitionEditor editor;

    CopyRoutes(DefinitionEditor editor) {
        this.editor = editor;
    }

    @Operation(summary = "Copy a report to a free number, or a file definition to a free shortname.")
    @PostMapping("/copy")
    ChangeResult copy(
            @RequestParam String path,
            @RequestParam int system,
            @RequestParam String to,
            @RequestParam(defaultValue = "") String name,
            Caller caller) {
        Designer designer = editor.designer(caller, system);
        Draft original = designer.open(DesignRights.require(caller, path).path());
        CopyAndDelete functions = new CopyAndDelete(designer);
        Draft copy;
        if (original.path().kind() == DefinitionPath.Kind.FILE) {
            DesignRights.require(caller, designer.newFile(system, to).path().path());
            copy = functions.copyFile(original, system, to);
        } else if (original.path().kind() == DefinitionPath.Kind.REPORT && to.matches("0?[1-9]|[1-9][0-9]")) {
            copy = functions.copyReport(original, system, Integer.parseInt(to), name.isBlank() ? null : name);
        } else {
            throw new WrongCall("a report is copied to a number from 01 to 99, and a file to a shortname.");
        }
        caller.did("copied " + path + " to " + copy.path());
        return new ChangeResult("Wrote " + copy.path() + ".", listOf(copy.path()));
    }

    @Operation(summary = "Delete a report, a file definition, a selector, a schedule or a style that nothing uses.")
    @PostMapping("/delete")
    ChangeResult delete(@RequestParam String path, Caller caller) {
        Designer designer = editor.designer(caller);
        Draft opened = designer.open(DesignRights.require(caller, path).path());
        editor.delete(caller, designer, opened);
        return new ChangeResult("Deleted " + path + ".", listOf(opened.path()));
    }

    @Operation(
            summary =
                    "Add a system: an empty one with a name, or a copy of another. With \"unit\", that empty unit is closed to all others.")
    @Needs(Role.ADMINISTRATOR)
    @PostMapping("/systems")
    ChangeResult addSystem(
            @RequestParam int number,
            @RequestParam String name,
            @RequestParam(required = false) @Nullable Integer from,
            @RequestParam(required = false) @Nullable Integer unit,
            Caller caller) {
        String path = ReportSystem.file(FunctionCode.start(number, 0).system());
        DesignRights.require(caller, path);
        if (name.isBlank()) {
            throw new WrongCall("give the system a name.");
        }
        Designer designer = editor.designer(caller);
        PrivateUnits units = new PrivateUnits(designer.home());
        if (unit != null) {
            DesignRights.requireAdministrator(caller);
            units.requireFree(unit);
        }
        if (from != null) {
            DesignRights.requireMayCopy(caller, designer.home(), from);
            new CopyAndDelete(designer).copySystem(from, number);
            caller.did("copied " + ReportSystem.folder(from) + " to " + ReportSystem.folder(number));
        }
        Draft draft = from == null ? designer.newSystem(number) : designer.open(path);
        editor.save(caller, designer, draft.edit(yaml -> yaml.set(YamlPath.of("name"), YamlValue.of(name))));
        if (unit != null) {
            units.close(unit, number);
            caller.did("closed unit " + unit + " to all but system " + FunctionCode.twoDigits(number));
        }
        return new ChangeResult("Added system " + FunctionCode.twoDigits(number) + ".", Addresses.system(number));
    }

    @Operation(summary = "Delete a system that nothing uses, with its file definitions and reports. Data files stay.")
    @Needs(Role.ADMINISTRATOR)
    @PostMapping("/systems/{system}/delete")
    ChangeResult deleteSystem(@PathVariable int system, @RequestParam int confirm, Caller caller) {
        caller.user().require(Role.ADMINISTRATOR, system);
        if (confirm != system) {
            throw new WrongCall("to delete the system, give its number as \"confirm\".");
        }
        new CopyAndDelete(editor.designer(caller)).deleteSystem(system);
        caller.did("deleted " + ReportSystem.folder(system));
        return new ChangeResult("Deleted " + ReportSystem.folder(system) + ".", "/design");
    }

    private static String listOf(DefinitionPath path) {
        return path.system()
                .map(path.kind() == DefinitionPath.Kind.FILE ? Addresses::files : Addresses::system)
                .orElse("/design");
    }
}
