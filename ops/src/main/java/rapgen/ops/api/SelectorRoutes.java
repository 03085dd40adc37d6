package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.jdbc.Slice;
import rapgen.ops.selector.Dialogue;
import rapgen.ops.selector.Outcome;
import rapgen.ops.selector.Position;
import rapgen.ops.selector.SelectorScreen;
import rapgen.ops.selector.SelectorTexts;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.start.ScreenRuns;
import rapgen.ops.users.Role;

/** {@code /api/selectors}. Passwords travel in a body, never in an address, so most of these are POSTs. */
@RestController
@RequestMapping("/api/selectors")
@Needs(Role.USER)
class SelectorRoutes {

    private final Dialogue dialogue;

    /**
     * One step of the dialogue.
     *
     * @param path entry numbers with dots between
     * @param answers by the questions' keys, and "start"
     * @param width of the screen, for the answer S
     * @param height the lines that it has for a page
     */
    record Step(
            @Nullable String path,
            @Nullable List<String> passwords,
            @Nullable Map<String, String> answers,
            @Nullable Integer width,
            @Nullable Integer height) {

        List<String> given() {
            return JobBody.joined(null, passwords);
        }

        Map<String, String> answered() {
            return answers == null ? Map.of() : answers;
        }

        @Override
        public String toString() {
            return "a step to " + path;
        }
    }

    SelectorRoutes(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    @GetMapping
    @Operation(summary = "List the top selectors, and one for each system's reports")
    Slice<Dialogue.Top> list(Caller caller) {
        return new Slice<>(dialogue.tops(caller), null);
    }

    @GetMapping("/{name}")
    @Operation(summary = "Show a selector, or what a path through it leads to")
    SelectorScreen get(@PathVariable String name, @RequestParam(defaultValue = "") String path, Caller caller) {
        return dialogue.open(caller, Position.of(name, path), List.of());
    }

    @GetMapping("/{name}/words")
    @Operation(summary = "Show the selector's texts, in the language at a path")
    SelectorTexts words(@PathVariable String name, @RequestParam(defaultValue = "") String path, Caller caller) {
        return dialogue.words(caller, Position.of(name, path));
    }

    @PostMapping("/{name}/open")
    @Operation(summary = "Show what a path leads to, with the passwords on the way")
    SelectorScreen open(@PathVariable String name, @RequestBody Step step, Caller caller) {
        return dialogue.open(caller, Position.of(name, step.path()), step.given());
    }

    @PostMapping("/{name}/check")
    @Operation(summary = "Check answers to a report's questions, and start nothing")
    Outcome check(@PathVariable String name, @RequestBody Step step, Caller caller) {
        return new Outcome(
                dialogue.check(caller, Position.of(name, step.path()), step.given(), step.answered()), null, null);
    }

    @PostMapping("/{name}/start")
    @Operation(summary = "Start the report at a path. The answer has faults, a job's id, or pages for the screen")
    Outcome start(@PathVariable String name, @RequestBody Step step, Caller caller) {
        return dialogue.start(
                caller,
                Position.of(name, step.path()),
                step.given(),
                step.answered(),
                new ScreenRuns.Size(step.width(), step.height()));
    }
}
