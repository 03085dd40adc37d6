package rapgen.scheduler.database;

import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import rapgen.jdbc.DelayedWrites;
import rapgen.scheduler.h2.EmbeddedH2;

/** H2 in another process, where {@link EmbeddedH2} cannot help. Its last commits are safe only while that process lives. */
record H2OverTcp(DataSource pool) implements DelayedWrites {

    @Override
    public void forceToDisk() {
        new JdbcTemplate(pool).execute("CHECKPOINT SYNC");
    }

    @Override
    public int openings() {
        return 1;
    }
}
