package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.unit.UnitFile;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.UnitCheck;
import rapgen.designer.importing.LayoutUpdate;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Functions 93 and 94, which fit a system's file definitions to an installation. */
@RestController
@RequestMapping("/api/design/systems/{system}")
@Needs(Role.DESIGNER)
class InstallRoutes {

    private static final String USE = "use.";

    private final DefinitionEditor editor;
    private final Clock clock;

    /** To make the changes, send the table again with this plan as {@code apply}. */
    record Planned(List<LayoutUpdate.Change> changes, String plan, boolean applied) {}

    InstallRoutes(DefinitionEditor editor, Clock clock) {
        this.editor = editor;
        this.clock = clock;
    }

    @Operation(summary = "Store where a TAMOS system's data files lie. \"use.XX\" chooses the name for file XX.")
    @Needs(Role.ADMINISTRATOR)
    @PostMapping("/overrides")
    ChangeResult storeOverrides(
            @PathVariable int system,
            @RequestParam String param1,
            @RequestParam(defaultValue = "0123456789") String units,
            @RequestParam Map<String, String> form,
            Caller caller) {
        caller.user().require(Role.ADMINISTRATOR, system);
        Designer designer = editor.designer(caller);
        UnitSearch search = UnitSearch.parse(param1, units);
        Map<String, UnitFile> chosen = new HashMap<>();
        form.forEach((key, name) -> {
            if (key.startsWith(USE) && !name.isBlank()) {
                chosen.put(key.substring(USE.length()), UnitFile.parse(name.strip()));
            }
        });
        UnitCheck check = new UnitCheck(designer, system, search.selector());
        editor.save(caller, designer, check.withOverrides(check.search(search.units()), chosen));
        return new ChangeResult(
                "Stored the overrides for TAMOS system " + param1 + ".",
                Addresses.system(system) + "/units?param1=" + Show.inAddress(param1) + "&units="
                        + Show.inAddress(units));
    }

    @Operation(
            summary =
                    "Show, or with \"apply\" make, the changes that a parameter table asks for. The table is in base64.")
    @PostMapping("/layout")
    Planned updateLayouts(
            @PathVariable int system,
            @RequestParam String table,
            @RequestParam(defaultValue = "the table") String tableName,
            @RequestParam(defaultValue = "") String apply,
            Caller caller) {
        Designer designer = editor.designer(caller, system);
        caller.user().require(Role.DESIGNER, designer.catalog().system(system).filesFrom());
        LayoutUpdate update = plan(designer, system, tableName, AttachedFile.bytes(table, "a parameter table"));
        String plan = Credentials.digest(update.drafts().toString());
        if (!apply.isEmpty()) {
            if (!apply.equals(plan)) {
                throw new Conflict(
                        "the table or a definition was changed after these changes were shown. Nothing is saved; show them again.");
            }
            update.apply(designer);
            update.drafts().forEach(draft -> caller.did("changed " + draft.path() + " from a parameter table"));
        }
        return new Planned(update.changes(), plan, !apply.isEmpty());
    }

    private LayoutUpdate plan(Designer designer, int system, String name, byte[] table) {
        try {
            Path file = Files.createTempFile("rapgen-", name.matches("(?i).*\\.xlsx") ? ".xlsx" : ".csv");
            try {
                return LayoutUpdate.plan(designer, system, name, Files.write(file, table), clock);
            } catch (RunFailure e) {
                throw new WrongCall(String.valueOf(e.getMessage()));
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + name, e);
        }
    }
}
