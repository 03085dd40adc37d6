package rapgen.spool.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import rapgen.config.printer.Form;
import rapgen.config.printer.Printer;
import rapgen.config.problem.NotFound;
import rapgen.spool.file.Disk;
import rapgen.spool.file.SpoolFile;

/** Keeps spool files. A file is whole on disk before the index names it. */
public final class SpoolStore {
    private final Durability database;
    private final JdbcClient jdbc;
    private final Path folder;
    private final Clock clock;

    /** A job's output, on disk in the spool folder but not yet in the index. */
    public record Output(
            long jobId,
            String code,
            String title,
            Printer printer,
            long pages,
            int copies,
            String fileName,
            long bytes) {}

    public SpoolStore(Durability database, Path folder, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.folder = folder;
        this.clock = clock;
    }

    /** Puts a finished file into the folder for good, and gives its name. The job keeps its own until it has ended. */
    public String receive(Path file, String key) throws IOException {
        Path target = folder.resolve(key + ".spool");
        Files.createDirectories(folder);
        Files.deleteIfExists(target);
        try {
            Files.createLink(target, file);
        } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
            Files.copy(file, target);
        }
        Disk.force(target);
        Disk.forceFolderOf(target);
        return target.getFileName().toString();
    }

    /** Removes what {@link #receive} left for a job that then did not end as done. */
    public void discard(String key) throws IOException {
        Files.deleteIfExists(folder.resolve(key + ".spool"));
    }

    /** Adds to the index, within the transaction that ends the job. Gives the id. */
    public long add(Output output) {
        KeyHolder id = new GeneratedKeyHolder();
        jdbc.sql("""
                INSERT INTO spool_file (job_id, code, title, state, printer, form, pages, copies, file_name, bytes, created_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        output.jobId(),
                        output.code(),
                        output.title(),
                        SpoolState.STORED.name(),
                        output.printer().name(),
                        output.printer().form().toString(),
                        output.pages(),
                        output.copies(),
                        output.fileName(),
                        output.bytes(),
                        Columns.time(clock.instant()))
                .update(id, "id");
        return requireNonNull(id.getKey()).longValue();
    }

    public SpoolEntry get(long id) {
        return database.settled(() -> jdbc.sql("SELECT * FROM spool_file WHERE id = ?")
                        .param(id)
                        .query(SpoolStore::entry)
                        .optional())
                .orElseThrow(() -> new NotFound("there is no spool file " + id + "."));
    }

    public Slice<SpoolEntry> list(int limit, long before) {
        return database.settled(() -> Slice.of(
                limit,
                most -> jdbc.sql("SELECT * FROM spool_file WHERE id < ? ORDER BY id DESC LIMIT ?")
                        .params(before, most)
                        .query(SpoolStore::entry)
                        .list(),
                SpoolEntry::id));
    }

    /** Deletes the spool files that were made before a time. Housekeeping calls it, and never during a backup. */
    public void expire(Instant before) throws IOException {
        List<String> names = database.commit(() -> {
            List<String> old = jdbc.sql("SELECT file_name FROM spool_file WHERE created_at < ?")
                    .param(Columns.time(before))
                    .query((row, number) -> row.getString(1))
                    .list();
            old.forEach(name -> jdbc.sql("DELETE FROM spool_file WHERE file_name = ?")
                    .param(name)
                    .update());
            return old;
        });
        for (String name : names) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    public SpoolFile open(SpoolEntry entry) {
        return SpoolFile.open(folder.resolve(entry.fileName()));
    }

    private static SpoolEntry entry(ResultSet row, int number) throws SQLException {
        return new SpoolEntry(
                row.getLong("id"),
                row.getLong("job_id"),
                row.getString("code"),
                row.getString("title"),
                SpoolState.valueOf(row.getString("state")),
                new Printer(row.getString("printer"), Form.parse(row.getString("form"))),
                row.getLong("pages"),
                row.getInt("copies"),
                row.getString("file_name"),
                row.getLong("bytes"),
                Columns.instant(row, "created_at"));
    }
}
