package rapgen.ops.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.home.Home;
import rapgen.config.selector.SelectorPath;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.start.StartRequest;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.queue.Idempotency;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobTransition;
import rapgen.scheduler.queue.NewJob;

/** Queues jobs for users. Every route that starts or retries a job comes through here. */
@Component
public final class JobStarter {

    private final Home home;
    private final DmsR dmsR;
    private final JobQueue queue;
    private final ReportPasswords reportPasswords;

    JobStarter(Home home, DmsR dmsR, JobQueue queue, ReportPasswords reportPasswords) {
        this.home = home;
        this.dmsR = dmsR;
        this.queue = queue;
        this.reportPasswords = reportPasswords;
    }

    /** A start by the report's code. */
    public Job start(Caller caller, JobOrder order, List<String> passwords, @Nullable Idempotency idempotency) {
        caller.user().require(Role.USER, order.code().system());
        return Optional.ofNullable(idempotency)
                .flatMap(queue.queries()::madeBy)
                .orElseGet(
                        () -> start(caller, order, waysTo(order.code(), order.parameters()), passwords, idempotency));
    }

    public Job start(
            Caller caller,
            JobOrder order,
            List<SelectorPath> ways,
            List<String> passwords,
            @Nullable Idempotency idempotency) {
        caller.user().require(Role.USER, order.code().system());
        List<SelectorPath> open = new ArrayList<>();
        NewJob prepared = dmsR.prepare(
                order,
                caller.name(),
                report -> open.addAll(reportPasswords.open(
                        caller, ways, report, order.parameters().names().passed(), passwords)));
        Job job = queue.add(prepared.abortable(open.stream().anyMatch(SelectorPath::abort)), idempotency);
        caller.did("started job " + job.id() + " (" + job.submission().code() + ")");
        return job;
    }

    /** A retry needs the same passwords as a start. */
    public Job retry(Caller caller, Job job, boolean todaysDefinitions, boolean force, List<String> passwords) {
        FunctionCode code = FunctionCode.parse(job.submission().code());
        caller.user().require(Role.USER, code.system());

        if (!JobTransition.RETRY.isAllowedFrom(job.state()) && job.tries().nextAt() == null) {
            throw new Conflict(
                    "job " + job.id() + " is " + job.state() + ": only a failed or cancelled job can be retried.");
        }
        DefinitionTexts texts = queue.queries()
                .snapshot(job.id())
                .filter(record -> !todaysDefinitions)
                .<DefinitionTexts>map(record -> new DefinitionSnapshot(record.definitions()))
                .orElse(home);
        reportPasswords.open(
                caller,
                waysTo(code, job.submission().request()),
                new Catalog(texts).report(code),
                job.submission().request().names().passed(),
                passwords);
        Job queued = dmsR.retry(job.id(), todaysDefinitions, force, caller.name());
        caller.did("retried job " + job.id());
        return queued;
    }

    private List<SelectorPath> waysTo(FunctionCode code, StartRequest given) {
        return reportPasswords.selectors().waysTo(code, given.names().passed());
    }
}
