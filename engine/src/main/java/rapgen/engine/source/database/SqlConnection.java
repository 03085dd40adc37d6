package rapgen.engine.source.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.RunFailure;

/** A connection to a source that a cancel ends, whether it is connecting, reading or rolling back. */
public final class SqlConnection {
    private static final Duration TO_CONNECT = Duration.ofMinutes(1);
    private static final Duration TO_END = Duration.ofSeconds(10);

    /** For the word to the server that it can stop the query. It goes by a connection of its own, which may stall too. */
    private static final long MILLIS_TO_CANCEL = 1000;

    private final Connection connection;
    private final SqlDialect dialect;
    private volatile @Nullable Statement running;
    private volatile boolean closed;

    private SqlConnection(Connection connection, SqlDialect dialect) {
        this.dialect = dialect;
        this.connection = connection;
    }

    /** No driver can be stopped while it connects, so that is done on a thread which can be left behind. */
    public static SqlConnection open(Callable<Connection> connecting, SqlDialect dialect, Cancellation cancellation)
            throws SQLException {
        CompletableFuture<Connection> made = new CompletableFuture<>();
        cancellation.onCancel(() -> made.completeExceptionally(new CancellationException()));
        inBackground(() -> {
            try {
                Connection connection = connecting.call();
                if (!made.complete(connection)) {
                    connection.close();
                }
            } catch (Exception | LinkageError e) {
                made.completeExceptionally(e);
            }
        });
        try {
            SqlConnection opened = new SqlConnection(
                    made.orTimeout(TO_CONNECT.toSeconds(), TimeUnit.SECONDS).join(), dialect);
            opened.endOn(cancellation);
            return opened;
        } catch (CancellationException | CompletionException e) {
            cancellation.check();
            if (e.getCause() instanceof TimeoutException) {
                throw new SQLTimeoutException("it gave no answer in " + TO_CONNECT.toSeconds() + " s");
            }
            if (e.getCause() instanceof SQLException sql) {
                throw sql;
            }
            if (e.getCause() instanceof RunFailure failure) {
                throw failure;
            }
            throw new SQLException(e.getCause());
        }
    }

    private void endOn(Cancellation cancellation) {
        try {
            cancellation.onCancel(() -> inBackground(this::cut));
        } catch (Cancellation.Cancelled e) {
            inBackground(this::cut);
            throw e;
        }
    }

    public Connection jdbc() {
        return connection;
    }

    public ResultSet query(PreparedStatement statement) throws SQLException {
        running = statement;
        return statement.executeQuery();
    }

    /** Cancelling alone does nothing on a stalled network. Aborting alone leaves the query running. */
    private void cut() throws SQLException, InterruptedException {
        if (closed) {
            return;
        }
        Statement statement = running;
        if (statement != null) {
            inBackground(() -> dialect.cancel(statement)).join(MILLIS_TO_CANCEL);
        }
        connection.abort(Runnable::run);
    }

    /** Ends the transaction and closes. It waits only so long for a source that has gone silent. */
    public void close(boolean rowsLeft) {
        Thread closing = inBackground(() -> {
            try (connection) {
                if (!connection.isClosed()) {
                    dialect.end(connection, rowsLeft);
                }
            }
        });
        try {
            closing.join(TO_END.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        closed = !closing.isAlive();
        if (!closed) {
            inBackground(this::cut);
        }
    }

    /** Whether time may mend a failure: the source is away, starting, full or overloaded, or has ended a deadlock. */
    public static boolean mayPass(SQLException failure) {
        return failure instanceof SQLTransientException
                || failure instanceof SQLRecoverableException
                || String.valueOf(failure.getSQLState())
                        .matches("08.*|40.*|53.*|57.*|55P03|70100|90020|90067|90098|90121");
    }

    private interface Call {
        void run() throws SQLException, InterruptedException;
    }

    private static Thread inBackground(Call call) {
        Thread thread = new Thread(
                () -> {
                    try {
                        call.run();
                    } catch (SQLException | InterruptedException | RuntimeException | AbstractMethodError e) {
                        // The connection is lost or ended already, which is all that was wanted.
                    }
                },
                "sql-source");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
