package rapgen.scheduler.database;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.exception.FlywayValidateException;
import rapgen.config.home.Database;
import rapgen.config.home.Settings;
import rapgen.problem.RunFailure;

/** Brings the database's tables up to date, or says what stands in the way and how to mend it. */
final class Migrations {
    static final String GRANT = "GRANT USAGE, CREATE ON SCHEMA name TO user";

    private static final String FOR_BOTH = "classpath:rapgen/migrations";
    private static final String FOR_POSTGRESQL = "classpath:rapgen/postgresql";

    private final Database database;
    private final Flyway flyway;

    Migrations(Database database, DataSource connections) {
        boolean h2 = !database.canBeShared();
        this.database = database;
        this.flyway = Flyway.configure()
                .dataSource(connections)
                .locations(h2 ? new String[] {FOR_BOTH} : new String[] {FOR_BOTH, FOR_POSTGRESQL})
                .javaMigrations(LibrarySchema.all(h2))
                .ignoreMigrationPatterns(new String[0])
                .load();
    }

    void run() {
        try {
            flyway.migrate();
        } catch (FlywayValidateException e) {
            throw new RunFailure(ofHistory(), e);
        } catch (FlywayException e) {
            throw new RunFailure(ofFailure(e), e);
        }
    }

    /** The migrations that the database has had are not the first of this rapgen's. */
    private String ofHistory() {
        List<MigrationInfo> applied = Arrays.asList(flyway.info().applied());
        if (applied.stream().noneMatch(step -> step.getDescription().equals(LibrarySchema.FIRST))) {
            return "the server's database holds another program's migrations, in flyway_schema_history. " + ownPlace();
        }
        if (applied.stream().anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            return "the server's database was written by a later rapgen. Upgrade rapgen, or restore a backup that"
                    + " this one has made.";
        }
        return applied.stream()
                .filter(step -> step.getState().isFailed())
                .findFirst()
                .map(step -> "an earlier upgrade of the server's database broke off in migration " + step.getVersion()
                        + ". Restore a backup from before it.")
                .orElseGet(
                        () -> "the server's database does not fit this rapgen: its record of migration "
                                + flyway.validateWithResult().invalidMigrations.get(0).version
                                + " in flyway_schema_history is changed or missing. Use the build that wrote it, or restore a backup.");
    }

    private String ofFailure(FlywayException failure) {
        if (failure.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
            return "the schema in the server's database is not empty, and rapgen has no record of making what is in it. "
                    + ownPlace();
        }
        Optional<SQLException> refusal = DatabaseErrors.causes(failure)
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .findFirst();
        String reason = database.withoutSecrets(
                        String.valueOf(refusal.map(SQLException::getMessage).orElse(failure.getMessage())))
                .replaceAll("^ERROR: |(; SQL statement:|\\.)$", "");
        return "cannot make or upgrade the tables in the server's database: " + reason + ". "
                + remedy(refusal.map(SQLException::getSQLState).orElse(""));
    }

    private static String remedy(String state) {
        return switch (state) {
            case "42501" -> "Its user must own rapgen's tables, and be allowed to make more: " + GRANT;
            case "3F000" -> "Make the schema, and allow its user in: " + GRANT;
            case "42P07", "42S01" -> "rapgen needs that name. Have its owner rename it, or move it to another schema.";
            default -> "Mend that, and start the server again.";
        };
    }

    private String ownPlace() {
        return "Name an empty database under \"database\" in " + Settings.FILE
                + (database.canBeShared() ? ", or an empty schema by currentSchema=NAME in its URL." : ".");
    }
}
