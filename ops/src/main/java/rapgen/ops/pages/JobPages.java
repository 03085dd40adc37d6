package rapgen.ops.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.config.home.Home;
import rapgen.jdbc.Slice;
import rapgen.ops.api.JobRoutes;
import rapgen.ops.api.JobView;
import rapgen.ops.api.SpoolRoutes;
import rapgen.ops.api.SpoolView;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;

/** The list of jobs, and a job's own page. */
@Controller
@Needs(Role.USER)
class JobPages {

    static final int ROWS = 25;
    private static final int FILES = 10;
    static final String NEWEST = "" + Long.MAX_VALUE;

    private final Html html;
    private final JobRoutes jobs;
    private final SpoolRoutes spool;
    private final FailedDefinitions definitions;

    JobPages(Html html, JobRoutes jobs, SpoolRoutes spool, Home home) {
        this.definitions = new FailedDefinitions(home);
        this.spool = spool;
        this.html = html;
        this.jobs = jobs;
    }

    @GetMapping("/jobs")
    ResponseEntity<String> list(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String delivery,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String startedBy,
            @RequestParam(defaultValue = "") String report,
            @RequestParam(defaultValue = "") String from,
            @RequestParam(defaultValue = "") String to,
            @RequestParam(defaultValue = NEWEST) long after,
            Caller caller) {
        return html.page(
                "jobs/list",
                Map.of("jobs", jobs.list(state, delivery, code, startedBy, "", report, from, to, ROWS, after, caller)));
    }

    @GetMapping("/jobs/{id}")
    ResponseEntity<String> show(@PathVariable long id, Caller caller) {
        JobView job = jobs.get(id, caller);
        Slice<SpoolView> all = files(id, "", FILES, caller);
        // Of a burst, only the parts that need someone are shown.
        List<SpoolView> shown = all.next() == null
                ? all.items()
                : files(id, job.deliveryCounts().undelivered() > 0 ? "undelivered" : "pending", FILES, caller)
                        .items();
        return html.page(
                "jobs/job",
                Map.of(
                        "job",
                        job,
                        "files",
                        shown.stream()
                                .sorted(Comparator.comparingLong(SpoolView::id))
                                .toList(),
                        "definitions",
                        definitions.namedBy(job, caller.user()),
                        "moreFiles",
                        all.next() != null,
                        "log",
                        jobs.log(id, caller).items()));
    }

    private Slice<SpoolView> files(long job, String delivery, int most, Caller caller) {
        return spool.list("", delivery, "", null, "", "", "", "", "", job, null, most, Long.MAX_VALUE, caller);
    }
}
