package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.List;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.home.Home;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.Draft;
import rapgen.designer.drafts.Secrets;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.HomeContents;
import rapgen.designer.lookups.FileLookups;
import rapgen.designer.lookups.LookupMatch;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Connects a file to another. Each route takes the file as it is saved, or the draft of it that is sent along. */
@RestController
@RequestMapping("/api/design/systems/{system}/files/{shortname}/lookups")
@Needs(Role.DESIGNER)
class LookupRoutes {
    private final Home home;
    private final DefinitionEditor editor;
    private final Clock clock;

    /** The files are all that a connection could lead to. */
    record Suggested(List<LookupMatch> suggestions, List<HomeContents.FileLine> files) {}

    LookupRoutes(Home home, DefinitionEditor editor, Clock clock) {
        this.home = home;
        this.editor = editor;
        this.clock = clock;
    }

    @Operation(summary = "Suggest connections for a file, from the names and values of the other files' fields.")
    @PostMapping("/suggest")
    Suggested suggest(
            @PathVariable int system, @PathVariable String shortname, @ModelAttribute DraftBody sent, Caller caller) {
        FileLookups lookups = lookups(system, shortname, sent, caller);
        List<HomeContents.FileLine> files = new HomeContents(home)
                .files(system).stream()
                        .filter(file -> file.offered() && !file.shortname().equalsIgnoreCase(shortname))
                        .toList();
        try {
            return new Suggested(lookups.suggest(), files);
        } catch (RunFailure noData) {
            return new Suggested(List.of(), files);
        }
    }

    @Operation(summary = "Count how many values of \"field\" are found in \"toField\" of \"file\".")
    @PostMapping("/count")
    LookupMatch count(
            @PathVariable int system,
            @PathVariable String shortname,
            @ModelAttribute DraftBody sent,
            @RequestParam String field,
            @RequestParam String file,
            @RequestParam String toField,
            Caller caller) {
        try {
            return lookups(system, shortname, sent, caller).count(field, file, toField);
        } catch (RunFailure e) {
            throw new WrongCall(String.valueOf(e.getMessage()));
        }
    }

    @Operation(
            summary =
                    "Connect \"field\" to \"toField\" of \"file\", which gets the index if it lacks it. Both files are saved, or neither.")
    @PostMapping
    DraftView connect(
            @PathVariable int system,
            @PathVariable String shortname,
            @ModelAttribute DraftBody sent,
            @RequestParam String field,
            @RequestParam String file,
            @RequestParam String toField,
            Caller caller) {
        List<Draft> drafts = lookups(system, shortname, sent, caller).connect(field, file, toField);
        drafts.forEach(draft -> DesignRights.require(caller, draft.path().path()));
        List<Draft> saved = editor.designer(caller).saveAll(drafts);
        saved.forEach(draft -> caller.did("changed " + draft.path()));
        Draft connected = saved.get(saved.size() - 1);
        return DraftView.of(connected, new Secrets(connected.text()), List.of());
    }

    private FileLookups lookups(int system, String shortname, DraftBody sent, Caller caller) {
        Designer designer = editor.designer(caller, system);
        Draft draft = sent.text() == null ? designer.openFile(system, shortname) : sent.draft(caller, home);
        if (DesignRights.require(caller, draft.path().path()).kind() != DefinitionPath.Kind.FILE) {
            throw new WrongCall(draft.path() + " does not define a file.");
        }
        return new FileLookups(designer, draft, clock);
    }
}
