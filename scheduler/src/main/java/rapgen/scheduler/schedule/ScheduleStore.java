package rapgen.scheduler.schedule;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;

/** What the database knows of schedules, and of the times and files that they have dealt with. */
final class ScheduleStore {
    private final JdbcClient jdbc;

    /** A schedule's row. */
    record Row(
            String name,
            @Nullable String definition,
            @Nullable String problem,
            boolean paused,
            Instant handledUntil,
            @Nullable Instant lastSuccessAt) {}

    ScheduleStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Row> all() {
        return jdbc.sql("SELECT * FROM schedule ORDER BY name")
                .query(ScheduleStore::row)
                .list();
    }

    Optional<Row> find(String name) {
        return jdbc.sql("SELECT * FROM schedule WHERE name = ?")
                .param(name)
                .query(ScheduleStore::row)
                .optional();
    }

    int define(String name, @Nullable String definition, @Nullable String problem, Instant handledUntil) {
        String sql = find(name).isPresent()
                ? "UPDATE schedule SET definition = ?, problem = ?, handled_until = GREATEST(handled_until, ?) WHERE name = ?"
                : "INSERT INTO schedule (definition, problem, handled_until, name) VALUES (?, ?, ?, ?)";
        return jdbc.sql(sql)
                .param(definition)
                .param(problem)
                .param(Columns.time(handledUntil))
                .param(name)
                .update();
    }

    /** The times that pass during a pause are not made up for. */
    int pause(String name, boolean paused, Instant now) {
        return jdbc.sql(
                        "UPDATE schedule SET paused = ?, handled_until = GREATEST(handled_until, ?) WHERE name = ? AND paused <> ?")
                .params(paused, Columns.time(now), name, paused)
                .update();
    }

    /** Takes a planned time. Only one transaction can, which is why it makes only one run. */
    boolean take(String name, Instant planned) {
        return jdbc.sql(
                                "UPDATE schedule SET handled_until = :planned WHERE name = :name AND handled_until < :planned AND NOT paused")
                        .param("planned", Columns.time(planned))
                        .param("name", name)
                        .update()
                == 1;
    }

    /** Keeps other nodes from starting a run until the caller's transaction ends. */
    void lock(String name) {
        jdbc.sql("SELECT name FROM schedule WHERE name = ? FOR UPDATE")
                .param(name)
                .query(row -> {});
    }

    /** The mark that a file had when it last made a run. */
    Optional<String> arrivalOf(String name, String file) {
        return jdbc.sql("SELECT file_mark FROM arrival WHERE name = ? AND file_name = ?")
                .params(name, file)
                .query(String.class)
                .optional();
    }

    /** Takes a file's arrival, unless that has been done. The schedule must be locked. */
    boolean take(String name, ScheduleRun.Arrived file) {
        Optional<String> known = arrivalOf(name, file.name());
        return !known.equals(Optional.of(file.mark()))
                && jdbc.sql(
                                        known.isPresent()
                                                ? "UPDATE arrival SET file_mark = ? WHERE name = ? AND file_name = ?"
                                                : "INSERT INTO arrival (file_mark, name, file_name) VALUES (?, ?, ?)")
                                .params(file.mark(), name, file.name())
                                .update()
                        == 1;
    }

    private static Row row(ResultSet row, int number) throws SQLException {
        return new Row(
                row.getString("name"),
                row.getString("definition"),
                row.getString("problem"),
                row.getBoolean("paused"),
                Columns.instant(row, "handled_until"),
                Columns.instantOrNull(row, "last_success_at"));
    }
}
