package rapgen.spool.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import rapgen.config.problem.NotFound;
import rapgen.config.problem.Wording;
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

    /** Whose output it is. A test page has neither job nor system, and an empty code. */
    public record Origin(@Nullable Long jobId, @Nullable Integer system, String code, String title, String owner) {}

    /** A part of a burst, with its pages on the printer's form. */
    public record CountedPart(Part part, long pages) {}

    /**
     * Output that is in the spool folder but not yet in the index. If it has parts, they are sent and the whole is not.
     *
     * @param hold why it must wait for an operator; null if it need not
     */
    public record Output(
            Origin origin,
            String fileName,
            long bytes,
            PrintOrder order,
            boolean toBeSent,
            List<CountedPart> parts,
            @Nullable String hold) {
        public long pages() {
            return order.pages();
        }
    }

    public SpoolStore(Durability database, Path folder, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.folder = new SpoolFolder(folder);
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

    /** Adds to the index, within the transaction that ends the job. Gives the id. When that is committed, {@link #tellOfJob}. */
    public long add(Output output) {
        Part whole = new Part(Part.WHOLE, "", null);
        long id = insert(
                output,
                whole,
                null,
                output.pages(),
                output.toBeSent() && output.parts().isEmpty(),
                output.parts().isEmpty()
                        ? ""
                        : SPLIT + Wording.count(output.parts().size(), "part") + ".");
        output.parts().forEach(part -> insert(output, part.part(), id, part.pages(), output.toBeSent(), ""));
        return id;
    }

    public void tellOfJob(long jobId) {
        queries.where("job_id = ? ORDER BY id", jobId).forEach(this::tell);
    }

    /** Adds output that no job has made. */
    public SpoolEntry addAlone(Output output) {
        return tell(queries.get(database.commit(() -> add(output))));
    }

    /** Adds a further entry for the rows of one that is there, and lets it wait for its printer. */
    public SpoolEntry addReprint(SpoolEntry of, PrintOrder order) {
        Output output = new Output(
                new Origin(of.jobId(), of.system(), of.code(), of.title(), of.owner()),
                of.fileName(),
                of.bytes(),
                order,
                true,
                List.of(),
                null);
        return tell(queries.get(database.commit(() -> {
            // The lock keeps the file from being deleted under the new entry.
            if (queries.where("id = ? FOR UPDATE", of.id()).isEmpty()) {
                throw new NotFound("there is no spool file " + of.id() + ".");
            }
            return insert(output, of.part(), of.parentId(), order.pages(), true, "");
        })));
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
        List<SpoolEntry> gone = database.commit(() -> queries.where(condition + " LIMIT " + AT_ONCE, values).stream()
                .filter(entry -> jdbc.sql("DELETE FROM spool_file WHERE id = ? AND " + condition)
                                .param(entry.id())
                                .params(Arrays.asList(values))
                                .update()
                        == 1)
                .toList());
        gone.forEach(entry -> events.tell(listener -> listener.deleted(entry)));
        for (String fileName :
                gone.stream().map(SpoolEntry::fileName).distinct().toList()) {
            if (queries.where("file_name = ? LIMIT 1", fileName).isEmpty()) {
                folder.delete(fileName);
            }
        }
        return gone.size();
    }

    private long insert(Output output, Part part, @Nullable Long parent, long pages, boolean toBeSent, String message) {
        KeyHolder id = new GeneratedKeyHolder();
        Origin origin = output.origin();
        PrintOrder order = output.order();
        OffsetDateTime now = Columns.time(clock.instant());
        SpoolState state = toBeSent && pages > 0 ? SpoolState.WAITING : SpoolState.STORED;
        String hold = output.hold();
        jdbc.sql("""
            INSERT INTO spool_file (code, title, owner, file_name, bytes, created_at, queued_at, part_position, part_name, state,
                message, printer, form, pages, page_range, from_page, copies, job_id, system_number, parent_id, part_address,
                    on_release)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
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
                        (hold == null ? state : SpoolState.HELD).name(),
                        hold == null ? message : (message + "\n" + hold).strip(),
                        order.printer(),
                        order.form().toString(),
                        pages,
                        order.range().toString(),
                        order.fromPage(),
                        order.copies())
                .param(origin.jobId())
                .param(origin.system())
                .param(parent)
                .param(part.address())
                .param(hold == null ? null : state.name())
                .update(id, "id");
        return requireNonNull(id.getKey()).longValue();
    }

    private SpoolEntry tell(SpoolEntry entry) {
        events.tell(listener -> listener.changed(entry));
        return entry;
    }
}
