package rapgen.ops.pages;

import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.ops.api.JobRoutes;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;

/** The list of jobs, and a job's own page. */
@Controller
@Needs(Role.USER)
class JobPages {

    static final int ROWS = 25;
    static final String NEWEST = "" + Long.MAX_VALUE;

    private final Html html;
    private final JobRoutes jobs;

    JobPages(Html html, JobRoutes jobs) {
        this.html = html;
        this.jobs = jobs;
    }

    @GetMapping("/jobs")
    ResponseEntity<String> list(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String startedBy,
            @RequestParam(defaultValue = NEWEST) long after,
            Caller caller) {
        return html.page("jobs/list", Map.of("jobs", jobs.list(state, code, startedBy, ROWS, after, caller)));
    }

    @GetMapping("/jobs/{id}")
    ResponseEntity<String> show(@PathVariable long id, Caller caller) {
        return html.page(
                "jobs/job",
                Map.of("job", jobs.get(id, caller), "log", jobs.log(id, caller).items()));
    }
}
