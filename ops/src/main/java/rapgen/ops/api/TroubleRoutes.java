package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import rapgen.jdbc.Slice;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.problem.NotFound;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.trouble.Trouble;
import rapgen.scheduler.trouble.TroubleList;

/** {@code /api/troubles}, and the decision after a restore. */
@RestController
@Needs(Role.OPERATOR)
public class TroubleRoutes {
    private final TroubleList troubles;
    private final Restore restore;
    private final EventStream events;

    /** {@code remedy} is left out for someone who may not use it. */
    public record TroubleView(
            String id,
            String kind,
            String title,
            String cause,
            @Nullable Instant at,
            String link,
            Trouble.@Nullable Remedy remedy,
            boolean mayAcknowledge,
            @Nullable String acknowledgedBy) {
        static TroubleView of(Trouble trouble, User user) {
            return new TroubleView(
                    trouble.id(),
                    trouble.kind().toString(),
                    trouble.title(),
                    Show.sentence(trouble.cause()),
                    trouble.at(),
                    trouble.link(),
                    controls(user, trouble) ? trouble.remedy() : null,
                    controls(user, trouble) && trouble.kind() != Trouble.Kind.RESTORED,
                    trouble.acknowledgedBy());
        }
    }

    record AcknowledgeBody(@Nullable List<String> ids) {}

    TroubleRoutes(TroubleList troubles, Restore restore, EventStream events) {
        this.troubles = troubles;
        this.restore = restore;
        this.events = events;
    }

    @GetMapping("/api/troubles")
    @Operation(summary = "List all that needs an operator, each with its cause and the request that mends it")
    public Slice<TroubleView> list(Caller caller) {
        return new Slice<>(visibleTo(caller.user()), null).map(trouble -> TroubleView.of(trouble, caller.user()));
    }

    @PostMapping("/api/troubles/acknowledge")
    @Operation(summary = "Say that some troubles have been seen, and can be left as they are")
    Slice<TroubleView> acknowledge(@RequestBody AcknowledgeBody body, Caller caller) {
        List<String> ids = body.ids();
        if (ids == null || ids.isEmpty()) {
            throw new WrongCall("give the troubles' \"ids\".");
        }
        List<Trouble> visible = visibleTo(caller.user());
        List<Trouble> chosen = ids.stream()
                .map(id -> visible.stream()
                        .flatMap(trouble -> trouble.asOf(String.valueOf(id)).stream())
                        .findFirst()
                        .orElseThrow(() -> new NotFound("there is no trouble " + Wording.quote(String.valueOf(id))
                                + ". It may have been mended.")))
                .toList();
        if (!chosen.stream().allMatch(trouble -> controls(caller.user(), trouble))) {
            throw new Forbidden("a trouble of a port or a printer needs the role operator in all systems.");
        }
        troubles.acknowledge(chosen, caller.name());
        caller.did("acknowledged " + String.join(", ", ids));
        events.tellOperators(EventName.SCHEDULES);
        return list(caller);
    }

    @PostMapping("/api/restore/{action:release|cancel}")
    @Needs(value = Role.OPERATOR, everywhere = true)
    @Operation(summary = "Release or cancel all the jobs and output that a restore has held")
    Restore.Held decide(@PathVariable String action, Caller caller) {
        Restore.Held held = restore.decide(action.equals("release"), caller.name());
        caller.did((action.equals("release") ? "released" : "cancelled") + " what the restore held");
        return held;
    }

    private List<Trouble> visibleTo(User user) {
        return troubles.all().stream()
                .filter(trouble ->
                        (trouble.kind().isShared() && trouble.shownTo().admitsAnyOf(user.systemsOf(Role.OPERATOR)))
                                || controls(user, trouble))
                .toList();
    }

    private static boolean controls(User user, Trouble trouble) {
        return trouble.systems().isEmpty()
                ? user.hasEverywhere(Role.OPERATOR)
                : trouble.systems().stream().allMatch(system -> user.has(Role.OPERATOR, system));
    }
}
