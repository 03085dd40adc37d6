package rapgen.scheduler.trouble;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.code.FunctionCode;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueries;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolQueries;
import rapgen.spool.store.SpoolState;

/** The jobs that have failed, and those whose output has not arrived. */
record JobTroubles(JdbcClient jdbc, SpoolQueries spool, DmsR dmsR) {
    private static final int MOST = 200;

    Stream<Trouble> all(OffsetDateTime since) {
        return Stream.concat(
                jobs("state", "FAILED", "CONCAT('job-', j.id, '-', j.attempts)", since)
                        .map(this::failed),
                jobs("delivery", "UNDELIVERED", "CONCAT('output-', j.id, '-', j.files_undelivered)", since)
                        .flatMap(job -> undelivered(job).stream()));
    }

    private Stream<Job> jobs(String column, String value, String key, OffsetDateTime since) {
        return jdbc
                .sql("SELECT * FROM job j WHERE " + column + " = ? AND " + Acknowledgements.isListed(key) + " ORDER BY "
                        + column + ", id DESC LIMIT " + MOST)
                .params(value, since)
                .query(JobQueries::job)
                .list()
                .stream();
    }

    private Trouble failed(Job job) {
        String route = "/api/jobs/" + job.id() + "/retry";
        boolean changed = !dmsR.changedSince(job).isEmpty();
        return of(
                job,
                "job-" + job.id() + "-" + job.execution().attempts(),
                Trouble.Kind.JOB_FAILED,
                job.tries().used() == 0 ? "failed" : "failed " + (job.tries().used() + 1) + " times",
                job.result().message() + (changed ? "\nIts definitions have been changed since." : ""),
                changed
                        ? new Trouble.Remedy(
                                "Retry with today's definitions", route, Map.of("definitions", "current"), null)
                        : new Trouble.Remedy("Retry", route));
    }

    /** Output that was cancelled is a trouble only if a schedule has promised it. What a restore holds is one trouble in all. */
    private Optional<Trouble> undelivered(Job job) {
        Optional<SpoolEntry> first =
                spool.awaitingOperator(job.id(), 1).stream().findFirst();
        if (first.isEmpty() ? scheduleOf(job).isEmpty() : first.get().message().equals(Restore.HELD)) {
            return Optional.empty();
        }
        boolean forWarnings = first.filter(file -> file.onRelease() != null).isPresent();
        boolean mayHaveArrived = first.filter(file -> file.state() == SpoolState.HELD
                        && !file.delivery().node().isEmpty())
                .isPresent();
        Trouble.Remedy remedy = new Trouble.Remedy(
                forWarnings ? "Release" : "Send again",
                "/api/jobs/" + job.id() + "/deliver",
                Map.of(),
                forWarnings
                        ? "Send the output of job " + job.id() + " in spite of its warnings?"
                        : mayHaveArrived
                                ? "Send the output of job " + job.id() + " again? Some of it may have arrived."
                                : null);
        return Optional.of(of(
                job,
                "output-" + job.id() + "-" + job.delivery().undelivered(),
                forWarnings ? Trouble.Kind.HELD : Trouble.Kind.UNDELIVERED,
                forWarnings ? "is held for its warnings" : "is not delivered",
                (forWarnings ? "" : job.delivery().counted() + ". ")
                        + Objects.toString(job.delivery().reason(), ""),
                first.isEmpty() ? null : remedy));
    }

    private Trouble of(
            Job job, String key, Trouble.Kind kind, String what, String cause, Trouble.@Nullable Remedy remedy) {
        return new Trouble(
                List.of(key),
                kind,
                job.submission().title() + " (job " + job.id()
                        + scheduleOf(job).map(name -> " of " + name).orElse("") + ") " + what,
                cause,
                job.result().endedAt(),
                "/jobs/" + job.id(),
                Set.of(FunctionCode.parse(job.submission().code()).system()),
                remedy,
                null);
    }

    private Optional<String> scheduleOf(Job job) {
        return jdbc.sql("SELECT name FROM schedule_run_job WHERE job_id = ?")
                .param(job.id())
                .query(String.class)
                .optional();
    }
}
