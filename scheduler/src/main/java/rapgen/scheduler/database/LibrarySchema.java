package rapgen.scheduler.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/**
 * A migration that makes a library's tables from the script in its jar. A test pins each script, so an upgrade that
 * changes one fails the build until it has a migration of its own.
 */
record LibrarySchema(String version, String library, String resource) implements JavaMigration {
    /** The description of the first migration, by which a history is known to be rapgen's. */
    static final String FIRST = "spring batch";

    static JavaMigration[] all(boolean h2) {
        return new JavaMigration[] {
            new LibrarySchema(
                    "1", FIRST, "org/springframework/batch/core/schema-" + (h2 ? "h2" : "postgresql") + ".sql"),
            new LibrarySchema("5", "quartz", "org/quartz/impl/jdbcjobstore/tables_" + (h2 ? "h2" : "postgres") + ".sql")
        };
    }

    String script() throws IOException {
        return new ClassPathResource(resource).getContentAsString(UTF_8);
    }

    @Override
    public void migrate(Context context) throws IOException {
        // Quartz's scripts drop their tables first, and commit by themselves.
        String creations = script().replaceAll("(?im)^\\s*(DROP TABLE .*|COMMIT;)\\s*$", "");
        ScriptUtils.executeSqlScript(context.getConnection(), new ByteArrayResource(creations.getBytes(UTF_8)));
    }

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion(version);
    }

    @Override
    public String getDescription() {
        return library;
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }
}
