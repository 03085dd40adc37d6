package rapgen.scheduler.queue;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.jdbc.HistorySearch;
import rapgen.jdbc.Slice;

/** Lists of jobs. Each reads along an index, so that it takes no longer as the history grows. */
public final class JobLists {

    private final Durability database;

    public JobLists(Durability database) {
        this.database = database;
    }

    public Slice<Job> newestFirst(JobFilter filter, int limit, long before) {
        return newestFirst(filter, HistorySearch.ALL, limit, before);
    }

    public Slice<Job> newestFirst(JobFilter filter, HistorySearch search, int limit, long before) {
        HistorySearch.Table<Job> table = new HistorySearch.Table<>("job", "queued_at", JobQueries::job, Job::id);
        HistorySearch.Filter rest = new HistorySearch.Filter(filter.condition(), filter.values(), filter.index());
        return database.settled(
                () -> Slice.of(limit, most -> search.newestFirst(database, table, rest, before, most), Job::id));
    }

    /** Queued jobs as ports will take them: those that name a port go first. */
    public List<Job> inRunningOrder(JobFilter filter, int most) {
        return database.settled(() -> Stream.of("> 0", "= 0")
                .flatMap(port -> select(
                        filter.inState(JobState.QUEUED),
                        "wanted_port " + port + " ORDER BY state, wanted_port, priority, id",
                        most)
                        .query(JobQueries::job)
                        .list()
                        .stream())
                .limit(most)
                .toList());
    }

    /** The latest of the jobs that have ended since a time. */
    public List<Job> endedSince(JobFilter filter, Instant since, int most) {
        return database.settled(() -> select(filter, "ended_at >= :since ORDER BY ended_at DESC", most)
                .param("since", Columns.time(since))
                .query(JobQueries::job)
                .list());
    }

    /** Counts up to a limit. */
    public long count(JobFilter filter, int most) {
        return database.jdbc()
                .sql("SELECT COUNT(*) FROM (SELECT 1 AS one FROM job WHERE " + filter.condition()
                        + " LIMIT :most) some_jobs")
                .params(filter.values())
                .param("most", most)
                .query(Long.class)
                .single();
    }

    private JdbcClient.StatementSpec select(JobFilter filter, String rest, int most) {
        return database.jdbc()
                .sql("SELECT * FROM job WHERE " + filter.condition() + " AND " + rest + " LIMIT :most")
                .params(filter.values())
                .param("most", most);
    }
}
