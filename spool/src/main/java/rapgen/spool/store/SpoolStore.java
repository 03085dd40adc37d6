package rapgen.spool.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import rapgen.config.printer.Deliver;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.jdbc.StoredJson;
import rapgen.problem.NotFound;
import rapgen.problem.Wording;
import rapgen.spool.file.Part;

/** Adds spool files to the index and removes them. A file is whole on disk before the index names it. */
public final class SpoolStore {
    /** How the first line of the message of a whole burst starts. */
    public static final String SPLIT = "Split into ";

    private static final int AT_ONCE = 500;
    private static final String EXPIRED =
            "state NOT IN ('WAITING', 'HELD', 'PRINTING') AND NOT kept AND (expires_at <= ? OR (expires_at IS NULL AND created_at < ?))";

    private final Durability database;
    private final JdbcClient jdbc;
    private final SpoolFolder folder;
    private final Clock clock;
    private final SpoolQueries queries;
    private final SpoolEvents events = new SpoolEvents();
    private final GuardedUpdates updates;

    /** What {@link #add} has made: the first spool file's id, and how many files have each outcome. */
    public record Added(long firstId, Map<DeliveryState, Integer> outcomes) {}

    /** What a new row has of its own. */
    private record Row(
            JobOutput.Item item, Part part, @Nullable Long parent, long pages, boolean toBeSent, String message) {
        SpoolState state() {
            return toBeSent && pages > 0 ? SpoolState.WAITING : SpoolState.STORED;
        }

        DeliveryState outcome(JobOutput output) {
            return state() == SpoolState.STORED
                    ? DeliveryState.NONE
                    : output.hold() == null ? DeliveryState.PENDING : DeliveryState.UNDELIVERED;
        }
    }

    public SpoolStore(Durability database, Path folder, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.folder = new SpoolFolder(folder, clock);
        this.clock = clock;
        this.queries = new SpoolQueries(database);
        this.updates = new GuardedUpdates(database, queries, events, clock);
    }

    public SpoolFolder folder() {
        return folder;
    }

    public SpoolQueries queries() {
        return queries;
    }

    public SpoolChanges changes() {
        return new SpoolChanges(updates);
    }

    public DeliveryChanges deliveries() {
        return new DeliveryChanges(updates);
    }

    public PrinterStates printers() {
        return new PrinterStates(database, events, clock);
    }

    public void listen(SpoolListener listener) {
        events.add(listener);
    }

    public void watch(DeliveryWatcher watcher) {
        events.add(watcher);
    }

    public UnalertedFiles troubles() {
        return new UnalertedFiles(jdbc, queries, clock);
    }

    /** Adds to the index, within the transaction that ends the job. When that is committed, {@link #tellOfJob}. */
    public Added add(JobOutput output) {
        List<Long> wholes = new ArrayList<>();
        Map<DeliveryState, Integer> outcomes = new EnumMap<>(DeliveryState.class);
        for (JobOutput.Item item : output.items()) {
            boolean split = !item.parts().isEmpty();
            String message = split
                    ? SPLIT + Wording.count(item.parts().size(), "part") + "."
                    : Objects.requireNonNullElse(output.skipped(), "");
            long id = insertCounted(
                    output,
                    new Row(
                            item,
                            new Part(Part.WHOLE, "", null),
                            null,
                            item.order().pages(),
                            item.toBeSent() && !split,
                            message),
                    outcomes);
            wholes.add(id);
            for (JobOutput.CountedPart part : item.parts()) {
                insertCounted(output, new Row(item, part.part(), id, part.pages(), item.toBeSent(), ""), outcomes);
            }
        }
        return new Added(wholes.get(0), outcomes);
    }

    private long insertCounted(JobOutput output, Row row, Map<DeliveryState, Integer> outcomes) {
        outcomes.merge(row.outcome(output), 1, Integer::sum);
        return insert(output, row, row.outcome(output));
    }

    public void tellOfJob(long jobId) {
        queries.where("job_id = ? ORDER BY id", jobId).forEach(this::tell);
    }

    /** Adds output that no job has made. */
    public SpoolEntry addAlone(JobOutput output) {
        return tell(queries.get(database.commit(() -> add(output).firstId())));
    }

    /** Adds a further entry for the rows of one that is there, and lets it wait for its printer. */
    public SpoolEntry addReprint(SpoolEntry of, PrintOrder order) {
        JobOutput.Item item = new JobOutput.Item(order, of.deliver(), true, false, List.of());
        JobOutput output = new JobOutput(
                new JobOutput.Origin(of.jobId(), of.system(), of.code(), of.title(), of.owner()),
                of.fileName(),
                of.bytes(),
                List.of(item),
                null,
                null);
        record Made(long id, Runnable telling) {}
        Made made = database.commit(() -> {
            // The lock keeps the file from being deleted under the new entry.
            if (queries.where("id = ? FOR UPDATE", of.id()).isEmpty()) {
                throw new NotFound("there is no spool file " + of.id() + ".");
            }
            long id = insert(
                    output, new Row(item, of.part(), of.parentId(), order.pages(), true, ""), DeliveryState.NONE);
            return new Made(id, updates.recount(id));
        });
        SpoolEntry added = queries.get(made.id());
        made.telling().run();
        return added;
    }

    /** Says whether it was there and not being sent. */
    public boolean delete(long id) throws IOException {
        return delete("id = ? AND state <> 'PRINTING'", id) == 1;
    }

    /**
     * Deletes what is past its own expiry, or has none and was made before a time. What is kept, or still to be printed,
     * stays. Housekeeping calls it, and never during a backup.
     */
    public void expire(Instant before) throws IOException {
        int deleted;
        do {
            deleted = delete(EXPIRED, Columns.time(clock.instant()), Columns.time(before));
        } while (deleted == AT_ONCE);
    }

    private int delete(String condition, Object... values) throws IOException {
        List<Runnable> watched = new ArrayList<>();
        List<SpoolEntry> gone = database.commit(() -> {
            List<SpoolEntry> doomed = queries.where(condition + " LIMIT " + AT_ONCE + " FOR UPDATE", values);
            for (SpoolEntry entry : doomed) {
                jdbc.sql("DELETE FROM spool_file WHERE id = ?")
                        .param(entry.id())
                        .update();
                watched.add(events.changing(
                        entry,
                        entry.outcome() == DeliveryState.PENDING ? DeliveryState.UNDELIVERED : entry.outcome(),
                        true));
            }
            return doomed;
        });
        gone.forEach(entry -> events.tell(listener -> listener.deleted(entry)));
        watched.forEach(Runnable::run);
        for (String fileName :
                gone.stream().map(SpoolEntry::fileName).distinct().toList()) {
            if (queries.where("file_name = ? LIMIT 1", fileName).isEmpty()) {
                folder.delete(fileName);
            }
        }
        return gone.size();
    }

    private long insert(JobOutput output, Row row, DeliveryState outcome) {
        KeyHolder id = new GeneratedKeyHolder();
        JobOutput.Origin origin = output.origin();
        PrintOrder order = row.item().order();
        Deliver deliver = row.item().deliver();
        Part part = row.part();
        OffsetDateTime now = Columns.time(clock.instant());
        String hold = output.hold();
        jdbc.sql("""
            INSERT INTO spool_file (code, title, owner, file_name, bytes, created_at, queued_at, part_position, part_name, state,
                message, printer, form, pages, page_range, from_page, copies, job_id, system_number, parent_id, part_address,
                    on_release, deliver, awaited_on, outcome, untold_since, style, typeset_on)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        origin.code(),
                        origin.title(),
                        origin.owner(),
                        output.fileName(),
                        output.bytes(),
                        now,
                        now,
                        part.position(),
                        part.name(),
                        (hold == null ? row.state() : SpoolState.HELD).name(),
                        hold == null ? row.message() : (row.message() + "\n" + hold).strip(),
                        order.printer(),
                        order.form().toString(),
                        row.pages(),
                        order.range().toString(),
                        order.fromPage(),
                        order.copies())
                .param(origin.jobId())
                .param(origin.system())
                .param(row.parent())
                .param(part.address())
                .param(hold == null ? null : row.state().name())
                .param(deliver.equals(Deliver.AS_USUAL) ? null : StoredJson.write(deliver))
                .param(row.item().awaited() && row.state() == SpoolState.WAITING ? order.printer() : null)
                .param(outcome.name())
                // The whole of a burst speaks for its parts.
                .param(hold == null || row.parent() != null ? null : now)
                .param(order.styling().style())
                .param(Objects.toString(order.styling().typesetOn(), null))
                .update(id, "id");
        return requireNonNull(id.getKey()).longValue();
    }

    private SpoolEntry tell(SpoolEntry entry) {
        events.tell(listener -> listener.changed(entry));
        return entry;
    }
}
