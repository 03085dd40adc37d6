package rapgen.scheduler.database;

import java.time.Instant;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;

/** When things happened that happen once for all nodes. Changes are part of the caller's transaction. */
public record Milestones(JdbcClient jdbc) {
    /** A restore, until an operator has decided on what it held. */
    public static final String RESTORE = "restore";

    public static final String SUMMARY = "summary";

    public Optional<Instant> get(String name) {
        return jdbc.sql("SELECT happened_at FROM milestone WHERE name = ?")
                .param(name)
                .query((row, number) -> Columns.instant(row, "happened_at"))
                .optional();
    }

    /** Says whether it was earlier before, or new. */
    public boolean advance(String name, Instant time) {
        return jdbc.sql(
                                get(name).isPresent()
                                        ? "UPDATE milestone SET happened_at = :time WHERE name = :name AND happened_at < :time"
                                        : "INSERT INTO milestone (name, happened_at) VALUES (:name, :time)")
                        .param("name", name)
                        .param("time", Columns.time(time))
                        .update()
                == 1;
    }

    public boolean remove(String name) {
        return jdbc.sql("DELETE FROM milestone WHERE name = ?").param(name).update() == 1;
    }
}
