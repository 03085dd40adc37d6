package rapgen.engine.source.table;

import java.nio.file.Path;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import rapgen.config.home.Source;
import rapgen.engine.source.database.SqlConnection;
import rapgen.engine.source.database.SqlDialect;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;

/** Signs in to a source, and reads nothing. */
public final class SourceTrial {
    private SourceTrial() {}

    /** The name and version of the database that answers. */
    public static String product(Source source, Path home) {
        SqlDialect dialect = SqlDialect.of(source, "the source", new Warnings());
        try {
            SqlConnection connection = SqlConnection.open(
                    () -> Drivers.connect(source.database(), dialect.properties(), home), dialect, new Cancellation());
            try {
                DatabaseMetaData about = connection.jdbc().getMetaData();
                return about.getDatabaseProductName() + " " + about.getDatabaseProductVersion();
            } finally {
                connection.close(false);
            }
        } catch (SQLException e) {
            throw new RunFailure(source.database().withoutSecrets(String.valueOf(e.getMessage())), e);
        }
    }
}
