package rapgen.ops.pages;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.config.system.SelectorPhrase;
import rapgen.ops.api.JobRoutes;
import rapgen.ops.api.JobView;
import rapgen.ops.html.Html;
import rapgen.ops.html.Show;
import rapgen.ops.selector.Dialogue;
import rapgen.ops.selector.Outcome;
import rapgen.ops.selector.Position;
import rapgen.ops.selector.SelectorScreen;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.start.PasswordNeeded;
import rapgen.ops.start.ScreenRuns;
import rapgen.ops.users.PasswordThrottle;
import rapgen.ops.users.Role;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The selector in the browser. */
@Controller
@Needs(Role.USER)
class SelectorPages {

    /** The message line tells of the user's latest job for so long. */
    private static final Duration TOLD_OF_FOR = Duration.ofHours(12);

    private final Html html;
    private final Dialogue dialogue;
    private final JobRoutes jobs;
    private final Clock clock;

    SelectorPages(Html html, Dialogue dialogue, JobRoutes jobs, Clock clock) {
        this.html = html;
        this.dialogue = dialogue;
        this.jobs = jobs;
        this.clock = clock;
    }

    @GetMapping("/selector")
    ResponseEntity<String> main() {
        return Html.goTo(Position.of(rapgen.config.selector.Selector.MAIN, "").address());
    }

    @GetMapping("/selector/{name}")
    ResponseEntity<String> show(
            @PathVariable String name, @RequestParam(defaultValue = "") String path, Caller caller) {
        Position position = Position.of(name, path);
        try {
            return show(caller, position, dialogue.open(caller, position, List.of()), "");
        } catch (PasswordNeeded e) {
            return askPassword(caller, position, "");
        }
    }

    @PostMapping("/selector/{name}/choose")
    ResponseEntity<String> choose(
            @PathVariable String name,
            @RequestParam(defaultValue = "") String path,
            @RequestParam(defaultValue = "") String choice,
            Caller caller) {
        Position position = Position.of(name, path);
        if (choice.isBlank()) {
            return Html.goTo(position.up().address());
        }
        String fault = dialogue.words(caller, position).say(SelectorPhrase.NO_ENTRY, Wording.quote(choice));
        if (choice.strip().matches("[0-9]{1,3}")) {
            try {
                return enter(caller, position.down(Integer.parseInt(choice.strip())), List.of());
            } catch (WrongCall | RunFailure e) {
                fault = Show.sentence(e.getMessage());
            }
        }
        return show(caller, position, dialogue.open(caller, position, List.of()), fault);
    }

    @PostMapping("/selector/{name}/unlock")
    ResponseEntity<String> unlock(
            @PathVariable String name,
            @RequestParam(defaultValue = "") String path,
            @RequestParam String password,
            Caller caller) {
        Position position = Position.of(name, path);
        try {
            return enter(caller, position, List.of(password));
        } catch (PasswordThrottle.TooSoon e) {
            return askPassword(caller, position, Show.sentence(e.getMessage()));
        }
    }

    @PostMapping("/selector/{name}/start")
    ResponseEntity<String> start(@PathVariable String name, @RequestParam Map<String, String> answers, Caller caller) {
        Position position = Position.of(name, answers.get("path"));
        if (answers.getOrDefault("start", "").strip().matches("(?i)N?")) {
            return Html.goTo(position.up().address());
        }
        SelectorScreen screen = dialogue.open(caller, position, List.of());
        Map<String, String> faults;
        try {
            Outcome outcome = dialogue.start(caller, position, List.of(), answers, ScreenRuns.Size.ANY);
            if (outcome.screen() != null) {
                return html.page(
                        "selector/pages", Map.of("position", position, "screen", screen, "shown", outcome.screen()));
            }
            if (outcome.faults().isEmpty()) {
                return Html.goTo(position.up().address());
            }
            faults = outcome.faults();
        } catch (WrongCall | RunFailure e) {
            faults = Map.of("start", Show.sentence(e.getMessage()));
        }
        return html.page(
                HttpStatus.BAD_REQUEST,
                "selector/start",
                Map.of("position", position, "screen", screen, "answers", answers, "faults", faults));
    }

    /** An entry that asks nothing starts as it is chosen, which only a POST may do. */
    private ResponseEntity<String> enter(Caller caller, Position position, List<String> passwords) {
        try {
            if (dialogue.open(caller, position, passwords).asksNothing()
                    && dialogue.start(caller, position, passwords, Map.of(), ScreenRuns.Size.ANY)
                                    .jobId()
                            != null) {
                return Html.goTo(position.up().address());
            }
        } catch (PasswordNeeded e) {
            if (e.isWrong()) {
                return askPassword(
                        caller, position, dialogue.words(caller, position).say(SelectorPhrase.WRONG_PASSWORD));
            }
        }
        return Html.goTo(position.address());
    }

    private ResponseEntity<String> show(Caller caller, Position position, SelectorScreen screen, String fault) {
        return switch (screen.kind()) {
            case PAGE -> Html.goTo(requireNonNull(screen.address()));
            case REPORT ->
                html.page(
                        "selector/start",
                        Map.of("position", position, "screen", screen, "answers", Map.of(), "faults", Map.of()));
            case SELECTOR -> {
                List<JobView> latest =
                        jobs.list("", "", "", caller.name(), "", "", "", "", 1, Long.MAX_VALUE, caller).items().stream()
                                .filter(job -> job.endedAt() == null
                                        || job.endedAt().plus(TOLD_OF_FOR).isAfter(clock.instant()))
                                .toList();
                yield html.page(
                        fault.isEmpty() ? HttpStatus.OK : HttpStatus.BAD_REQUEST,
                        "selector/entries",
                        Map.of("position", position, "screen", screen, "fault", fault, "latest", latest));
            }
        };
    }

    private ResponseEntity<String> askPassword(Caller caller, Position position, String fault) {
        return html.page(
                fault.isEmpty() ? HttpStatus.OK : HttpStatus.FORBIDDEN,
                "selector/password",
                Map.of("position", position, "words", dialogue.words(caller, position), "fault", fault));
    }
}
