package rapgen.ops.pages;

import java.time.Clock;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.ops.api.ScheduleRoutes;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;

/** The list of schedules, and a schedule's own page. */
@Controller
@Needs(Role.OPERATOR)
class SchedulePages {

    private final Html html;
    private final ScheduleRoutes schedules;
    private final Clock clock;

    SchedulePages(Html html, ScheduleRoutes schedules, Clock clock) {
        this.clock = clock;
        this.html = html;
        this.schedules = schedules;
    }

    @GetMapping("/schedules")
    ResponseEntity<String> list(Caller caller) {
        return html.page(
                "schedules/list", Map.of("schedules", schedules.list(caller).items()));
    }

    @GetMapping("/schedules/{name}")
    ResponseEntity<String> show(
            @PathVariable String name, @RequestParam(defaultValue = JobPages.NEWEST) long after, Caller caller) {
        return html.page(
                "schedules/schedule",
                Map.of(
                        "schedule",
                        schedules.get(name, caller),
                        "coming",
                        schedules.next(name, caller).items(),
                        "holidays",
                        schedules.holidays(name, caller).items(),
                        "grid",
                        RunGrid.of(
                                schedules
                                        .runs(name, RunGrid.RUNS, Long.MAX_VALUE, caller)
                                        .items(),
                                clock.instant()),
                        "runs",
                        schedules.runs(name, JobPages.ROWS, after, caller)));
    }
}
