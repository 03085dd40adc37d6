package rapgen.scheduler.h2;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipOutputStream;
import org.h2.engine.ConnectionInfo;
import org.h2.engine.Constants;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.ReflectionUtils;
import rapgen.scheduler.routine.Routine;

/**
 * Takes the place of embedded H2's background writer, and saves only between statements.
 *
 * <p>H2 saves each table, index and undo log as it finds it, one after another, while statements go on. A kill after such
 * a save leaves half a transaction, or a row that its index does not know. Also, {@code CHECKPOINT SYNC} returns at once
 * if the background writer has just taken the changes, though they are not in the file yet.
 */
final class H2Writer extends DelegatingDataSource implements EmbeddedH2 {
    /** Between two rounds. A commit that nobody waits for is in memory for no longer. */
    private static final Duration PAUSE = Duration.ofMillis(250);

    /**
     * H2 also saves by itself, at any moment, when its count of unsaved bytes nears a sixteenth of the heap or 19 MB. No
     * setting turns that off, so between saves the count starts this far below zero.
     */
    private static final int HEAD_START = 256 << 20;

    /** With a delay of 0, H2 would save after each commit. */
    private static final int NO_BACKGROUND_WRITER = -1;

    /** One round of that writer: it saves, and gathers live pages so that the file's room can be used again. */
    private static final Method ROUND =
            requireNonNull(ReflectionUtils.findMethod(FileStore.class, "writeInBackground"));

    /**
     * How long a dead page's room is left alone. H2's 45 seconds are for the system to write the file out, which here is
     * forced at each save.
     */
    private static final Duration RETENTION = Duration.ofSeconds(10);

    private final String url;
    /** Held from a save until it is on disk, so that a power cut can harm no save but the last. */
    private final Object saving = new Object();

    private final WriteGate gate = new WriteGate();
    private final AtomicInteger openings = new AtomicInteger();
    private final Routine rounds = new Routine("h2-writer", PAUSE, this::round);

    private volatile @Nullable MVStore store;

    H2Writer(String url, String user, String password) {
        super(new DriverManagerDataSource(url, user, password));
        this.url = url;
        ReflectionUtils.makeAccessible(ROUND);
    }

    @Override
    public void start() {
        rounds.start();
    }

    @Override
    public synchronized Connection getConnection() throws SQLException {
        MVStore last = store;
        if (last == null || last.isClosed()) {
            H2Recovery.mendHeader(file());
        }
        Connection connection = super.getConnection();
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        MVStore opened = session.getDatabase().getStore().getMvStore();
        if (opened != last) {
            opened.setRetentionTime((int) RETENTION.toMillis());
            opened.setAutoCommitDelay(NO_BACKGROUND_WRITER);
            countUnsavedFrom(-HEAD_START, opened);
            openings.incrementAndGet();
            store = opened;
        }
        return GatedConnection.of(connection, session, gate);
    }

    private String file() throws SQLException {
        try {
            return new ConnectionInfo(url, null, null, null).getName() + Constants.SUFFIX_MV_FILE;
        } catch (DbException e) {
            throw e.getSQLException();
        }
    }

    @Override
    public int openings() {
        return openings.get();
    }

    @Override
    public void forceToDisk() {
        MVStore open = requireNonNull(store);
        try {
            synchronized (saving) {
                save(open, open::commit);
                // This fails if the store is closed, where commit does nothing.
                open.sync();
            }
        } catch (MVStoreException e) {
            throw new DataAccessResourceFailureException(
                    "cannot save the database: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    DbException.toSQLException(e));
        }
    }

    /** H2's own {@code BACKUP} would save at any moment. */
    @Override
    public void copyTo(ZipOutputStream zip) throws IOException {
        FileStore<?> file;
        synchronized (saving) {
            forceToDisk();
            file = requireNonNull(store).getFileStore();
            // From here on, saves only add to the file's end, and no round moves what is in it.
            file.setReuseSpace(false);
        }
        try {
            file.backup(zip);
        } finally {
            file.setReuseSpace(true);
        }
    }

    private void round() {
        MVStore open = store;
        if (open == null || open.isClosed()) {
            return;
        }
        synchronized (saving) {
            long before = open.getCurrentVersion();
            save(open, () -> ReflectionUtils.invokeMethod(ROUND, open.getFileStore()));
            if (open.getCurrentVersion() != before) {
                open.sync();
            }
        }
    }

    /** While the gate is shut H2 may save as it likes, which bounds the memory that gathering pages takes. */
    private void save(MVStore open, Runnable write) {
        gate.whileShut(() -> {
            countUnsavedFrom(0, open);
            try {
                write.run();
            } finally {
                countUnsavedFrom(-HEAD_START, open);
            }
        });
    }

    private static void countUnsavedFrom(int bytes, MVStore open) {
        open.registerUnsavedMemory(bytes - open.getUnsavedMemory());
    }

    @Override
    public void close() {
        rounds.stop();
    }
}
