package rapgen.scheduler.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** The migrations that come from libraries' jars. */
class LibrarySchemaTest {
    @Test
    void a_library_upgrade_that_changes_its_tables_needs_a_migration_of_its_own() throws IOException {
        CRC32 scripts = new CRC32();
        for (boolean h2 : List.of(true, false)) {
            for (var migration : LibrarySchema.all(h2)) {
                scripts.update(((LibrarySchema) migration).script().getBytes(UTF_8));
            }
        }

        assertThat(scripts.getValue())
                .as("the scripts that existing databases were made with")
                .isEqualTo(3794290403L);
    }
}
