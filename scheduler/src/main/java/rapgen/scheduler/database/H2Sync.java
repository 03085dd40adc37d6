package rapgen.scheduler.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Puts all that H2 has committed on disk. {@code CHECKPOINT SYNC} alone does not: if H2's background writer has just
 * taken the changes, it finds nothing to save and returns while they are still on their way to the file.
 */
final class H2Sync implements Runnable {
    private final JdbcTemplate jdbc;

    H2Sync(DataSource database) {
        this.jdbc = new JdbcTemplate(database);
    }

    @Override
    public void run() {
        jdbc.execute((ConnectionCallback<Boolean>) H2Sync::sync);
    }

    private static boolean sync(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (!(connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session)) {
                // The writer of an H2 in another process cannot be waited for.
                return statement.execute("CHECKPOINT SYNC");
            }
            statement.execute("CHECKPOINT");
            MVStore store = session.getDatabase().getStore().getMvStore();
            if (store.isPersistent()) {
                // Before any such operation, H2 waits for its writer's queues to run empty.
                store.executeFilestoreOperation(() -> {});
                store.sync();
            }
            return true;
        } catch (MVStoreException | DbException e) {
            throw DbException.toSQLException(e);
        }
    }
}
