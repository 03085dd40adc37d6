package rapgen.scheduler.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** A pool's timeout stands for an outage. A small pool can also be just busy, so a wait goes on while others are served. */
final class PatientPool extends DelegatingDataSource {

    private final AtomicLong lent = new AtomicLong();

    PatientPool(DataSource pool) {
        super(pool);
    }

    @Override
    public Connection getConnection() throws SQLException {
        while (true) {
            long before = lent.get();
            try {
                Connection connection = super.getConnection();
                lent.incrementAndGet();
                return connection;
            } catch (SQLTransientConnectionException timeout) {
                // The cause is the pool's last failure to connect.
                if (timeout.getCause() != null || lent.get() == before) {
                    throw timeout;
                }
            }
        }
    }
}
