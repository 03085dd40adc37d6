package rapgen.scheduler.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class PatientPoolTest {

    private boolean timesOut = true;
    private boolean servesAnother;
    private SQLException lastFailure;

    /** Its first caller times out, while another may be served. */
    private final PatientPool pool = new PatientPool(new DriverManagerDataSource("jdbc:h2:mem:") {
        @Override
        public Connection getConnection() throws SQLException {
            if (!timesOut) {
                return super.getConnection();
            }
            timesOut = false;
            if (servesAnother) {
                pool.getConnection().close();
            }
            throw new SQLTransientConnectionException("timed out", lastFailure);
        }
    });

    @Test
    void a_wait_goes_on_while_others_are_served() throws SQLException {
        servesAnother = true;
        try (Connection connection = pool.getConnection()) {
            assertThat(connection.isValid(1)).isTrue();
        }
    }

    @Test
    void a_wait_in_which_nobody_is_served_is_an_outage() {
        assertThatThrownBy(pool::getConnection).hasMessage("timed out");
    }

    @Test
    void so_is_one_in_which_the_database_has_refused_a_connection() {
        servesAnother = true;
        lastFailure = new SQLException("refused");
        assertThatThrownBy(pool::getConnection).hasCause(lastFailure);
    }
}
