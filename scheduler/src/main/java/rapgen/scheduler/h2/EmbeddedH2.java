package rapgen.scheduler.h2;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.h2.engine.Constants;
import rapgen.jdbc.DelayedWrites;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** An H2 database in a file of this process, whose synced commits outlive a kill. Migrate it, and then {@link #start} it. */
public interface EmbeddedH2 extends DataSource, DelayedWrites, AutoCloseable {

    /** The versions that have passed the tests which the architecture page names. */
    List<String> TRIED = List.of("2.4.240");

    static EmbeddedH2 at(String url, String user, String password) {
        requireTried(Constants.VERSION);
        return new H2Writer(url, user, password);
    }

    static void requireTried(String version) {
        if (!TRIED.contains(version)) {
            throw new RunFailure("this build has H2 " + version
                    + ", with which rapgen has not been tried and could lose jobs. Build it with H2 "
                    + Wording.list(TRIED) + ", or use PostgreSQL.");
        }
    }

    /** Until this is called nothing is saved unasked, so a kill does not leave half a migration. */
    void start();

    /** Adds the file to the archive, with all that is committed, while work goes on. */
    void copyTo(ZipOutputStream zip) throws IOException;

    @Override
    void close();
}
