package rapgen.spool.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.jdbc.HistorySearch;
import rapgen.jdbc.Slice;
import rapgen.jdbc.StoredJson;
import rapgen.problem.NotFound;
import rapgen.spool.file.Part;
import rapgen.spool.page.PageRange;

/** Reads the spool's index. */
public final class SpoolQueries {
    private final Durability database;
    private final JdbcClient jdbc;

    /** How many of a printer's spool files are in a state, and the oldest of them. */
    public record Count(String printer, SpoolState state, long files, long firstId) {}

    SpoolQueries(Durability database) {
        this.database = database;
        this.jdbc = database.jdbc();
    }

    public SpoolEntry get(long id) {
        return database.settled(() -> where("id = ?", id)).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("there is no spool file " + id + "."));
    }

    public Slice<SpoolEntry> list(SpoolFilter filter, HistorySearch search, int limit, long before) {
        HistorySearch.Table<SpoolEntry> table =
                new HistorySearch.Table<>("spool_file", "created_at", SpoolQueries::entry, SpoolEntry::id);
        return database.settled(() -> Slice.of(
                limit, most -> search.newestFirst(database, table, filter.asSql(), before, most), SpoolEntry::id));
    }

    /** The files in some states, oldest first. */
    public List<SpoolEntry> inStates(SpoolState... states) {
        return Arrays.stream(states)
                .flatMap(state -> where("state = ? ORDER BY id", state.name()).stream())
                .toList();
    }

    /** A job's files that an operator can send on: those that are held, have failed or have refused addresses. */
    public List<SpoolEntry> awaitingOperator(long jobId, int most) {
        return where(
                "job_id = ? AND (state IN ('HELD', 'FAILED') OR (state = 'PRINTED' AND refused <> '')) ORDER BY id LIMIT ?",
                jobId,
                most);
    }

    /** The files that wait for a printer, in the order in which it takes them. One that was put off is left out until it is due. */
    public List<SpoolEntry> queue(String printer, Instant now, int most) {
        return where(
                "state = 'WAITING' AND printer = ? AND (retry_at IS NULL OR retry_at <= ?) ORDER BY state, printer, queued_at, id LIMIT ?",
                printer,
                Columns.time(now),
                most);
    }

    /** The first of a job's files that have not arrived and are not on their way. */
    public Optional<SpoolEntry> firstUndelivered(long jobId) {
        return where("job_id = ? AND outcome = 'UNDELIVERED' ORDER BY job_id, outcome, id LIMIT 1", jobId).stream()
                .findFirst();
    }

    /** Whether a job has a file on its way that has not been put off. */
    public boolean hasUntried(long jobId) {
        return !where("job_id = ? AND outcome = 'PENDING' AND retry_at IS NULL LIMIT 1", jobId)
                .isEmpty();
    }

    /** Whether a job has a file that its chain still waits for. */
    public boolean isAwaited(long jobId) {
        return Stream.of(DeliveryState.PENDING, DeliveryState.UNDELIVERED)
                .anyMatch(outcome -> !where(
                                "job_id = ? AND outcome = ? AND awaited_on IS NOT NULL LIMIT 1", jobId, outcome.name())
                        .isEmpty());
    }

    /** Another part of the same job that has arrived on the same printer under a name. */
    public Optional<SpoolEntry> namesake(SpoolEntry entry, String remoteId) {
        return entry.jobId() == null
                ? Optional.empty()
                : where("job_id = ? AND remote_id = ?", entry.jobId(), remoteId).stream()
                        .filter(other -> other.state() == SpoolState.PRINTED
                                && other.order().printer().equals(entry.order().printer())
                                && other.part().position() != entry.part().position())
                        .findFirst();
    }

    public List<SpoolEntry> unsettled(String printer) {
        return where("state = 'HELD' AND printer = ? AND unsettled", printer);
    }

    /** The parts of a burst that are still held with it for their warnings. */
    public List<SpoolEntry> heldWith(SpoolEntry whole) {
        return whole.jobId() == null || whole.onRelease() == null
                ? List.of()
                : where(
                        "job_id = ? AND parent_id = ? AND state = 'HELD' AND on_release IS NOT NULL ORDER BY id",
                        whole.jobId(),
                        whole.id());
    }

    /** Whether a spool file has the kept style whose key ends so. */
    public boolean usesStyle(String keyEnding) {
        return !where("style LIKE ? LIMIT 1", "%" + keyEnding).isEmpty();
    }

    public boolean isTaken(String printer) {
        return !where("state = 'PRINTING' AND printer = ?", printer).isEmpty();
    }

    public List<SpoolEntry> beingSentBy(String node) {
        return where("state = 'PRINTING' AND node = ?", node);
    }

    /** The nodes that are sending something. */
    public List<String> senders() {
        return jdbc.sql("SELECT DISTINCT node FROM spool_file WHERE state = 'PRINTING'")
                .query((row, number) -> row.getString(1))
                .list();
    }

    public List<String> printersWithWork() {
        return jdbc.sql(
                        "SELECT printer FROM spool_file WHERE state = 'WAITING' UNION SELECT printer FROM spool_file WHERE state = 'HELD' AND unsettled")
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** Counts the files that are not finished with. */
    public List<Count> counts() {
        return database.settled(() -> jdbc.sql("""
            SELECT printer, state, COUNT(*), MIN(id) FROM spool_file
            WHERE state IN ('WAITING', 'HELD', 'PRINTING', 'FAILED') GROUP BY printer, state""")
                .query((row, number) -> new Count(
                        row.getString(1), SpoolState.valueOf(row.getString(2)), row.getLong(3), row.getLong(4)))
                .list());
    }

    List<SpoolEntry> where(String condition, Object... values) {
        return jdbc.sql("SELECT * FROM spool_file WHERE " + condition)
                .params(values)
                .query(SpoolQueries::entry)
                .list();
    }

    private static SpoolEntry entry(ResultSet row, int number) throws SQLException {
        return new SpoolEntry(
                row.getLong("id"),
                row.getObject("job_id", Long.class),
                row.getObject("system_number", Integer.class),
                row.getString("code"),
                row.getString("title"),
                row.getString("owner"),
                row.getString("file_name"),
                row.getLong("bytes"),
                Columns.instant(row, "created_at"),
                row.getObject("parent_id", Long.class),
                new Part(row.getLong("part_position"), row.getString("part_name"), row.getString("part_address")),
                row.getBoolean("kept"),
                Columns.instantOrNull(row, "expires_at"),
                row.getLong("version"),
                SpoolState.valueOf(row.getString("state")),
                Optional.ofNullable(row.getString("on_release"))
                        .map(SpoolState::valueOf)
                        .orElse(null),
                row.getString("message"),
                new PrintOrder(
                        row.getString("printer"),
                        Form.parse(row.getString("form")),
                        row.getLong("pages"),
                        PageRange.parse(row.getString("page_range")),
                        row.getInt("copies"),
                        row.getInt("from_copy"),
                        row.getLong("from_page"),
                        new Styling(
                                row.getString("style"),
                                Optional.ofNullable(row.getString("typeset_on"))
                                        .map(PaperSize::parse)
                                        .orElse(null))),
                Optional.ofNullable(row.getString("deliver"))
                        .map(json -> StoredJson.read(json, Deliver.class))
                        .orElse(Deliver.AS_USUAL),
                row.getString("awaited_on"),
                row.getBoolean("fell_back"),
                row.getBoolean("unsettled"),
                Columns.instantOrNull(row, "deferred_at"),
                new Delivery(
                        row.getString("node"),
                        row.getString("remote_id"),
                        new Delivery.Sent(
                                row.getLong("sent_bytes"),
                                row.getLong("total_bytes"),
                                row.getInt("sent_copy"),
                                row.getLong("sent_page")),
                        Recipients.of(row.getString("reached"), row.getString("refused")),
                        Columns.instantOrNull(row, "printed_at")),
                DeliveryState.valueOf(row.getString("outcome")));
    }
}
