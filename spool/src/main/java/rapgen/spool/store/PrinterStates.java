package rapgen.spool.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;

/** Which printers are paused, and which cannot be reached. */
public final class PrinterStates {
    private static final String NO_FAULT = "fault = '', fault_since = NULL, alert_at = NULL, told_at = NULL";

    /** A printer that stays at fault is told of again each night. */
    private static final Duration BETWEEN_ALERTS = Duration.ofHours(20);

    private final Durability database;
    private final JdbcClient jdbc;
    private final SpoolEvents events;
    private final Clock clock;

    /** With no fault, its text is empty and its time null. */
    public record State(
            boolean paused, String fault, @Nullable Instant faultSince) {}

    PrinterStates(Durability database, SpoolEvents events, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.events = events;
        this.clock = clock;
    }

    public State of(String printer) {
        return find(printer).orElse(new State(false, "", null));
    }

    public void pause(String printer) {
        addRow(printer);
        change(printer, jdbc.sql("UPDATE printer_state SET paused = TRUE WHERE name = :name AND NOT paused"));
    }

    /** It also forgets the fault, so that the printer is tried at once. */
    public void resume(String printer) {
        change(
                printer,
                jdbc.sql("UPDATE printer_state SET paused = FALSE, " + NO_FAULT
                        + " WHERE name = :name AND (paused OR fault <> '')"));
    }

    public void fault(String printer, String reason) {
        if (!of(printer).fault().equals(reason)) {
            addRow(printer);
            change(
                    printer,
                    jdbc.sql(
                                    "UPDATE printer_state SET fault = :reason, fault_since = COALESCE(fault_since, :now) WHERE name = :name AND fault <> :reason")
                            .param("reason", reason)
                            .param("now", Columns.time(clock.instant())));
        }
    }

    public void reached(String printer) {
        if (!of(printer).fault().isEmpty()) {
            change(printer, jdbc.sql("UPDATE printer_state SET " + NO_FAULT + " WHERE name = :name AND fault <> ''"));
        }
    }

    /** Asks for an alert at a time, should the printer's fault last until then. */
    public void alertAt(String printer, Instant time) {
        jdbc.sql(
                        "UPDATE printer_state SET alert_at = ? WHERE name = ? AND fault <> '' AND alert_at IS NULL AND (told_at IS NULL OR told_at < ?)")
                .params(
                        Columns.time(time),
                        printer,
                        Columns.time(clock.instant().minus(BETWEEN_ALERTS)))
                .update();
    }

    public List<String> dueForAlert() {
        return jdbc.sql("SELECT name FROM printer_state WHERE alert_at <= ? AND NOT paused")
                .param(Columns.time(clock.instant()))
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** Runs within the transaction that saves the alert. False if the fault is gone. */
    public boolean takeAlert(String printer) {
        return jdbc.sql("UPDATE printer_state SET alert_at = NULL, told_at = ? WHERE name = ? AND alert_at IS NOT NULL")
                        .params(Columns.time(clock.instant()), printer)
                        .update()
                == 1;
    }

    private Optional<State> find(String printer) {
        return jdbc.sql("SELECT * FROM printer_state WHERE name = ?")
                .param(printer)
                .query((row, number) -> new State(
                        row.getBoolean("paused"), row.getString("fault"), Columns.instantOrNull(row, "fault_since")))
                .optional();
    }

    private void addRow(String printer) {
        try {
            if (find(printer).isEmpty()) {
                jdbc.sql("INSERT INTO printer_state (name) VALUES (?)")
                        .param(printer)
                        .update();
            }
        } catch (DuplicateKeyException e) {
            // Someone else has just added it.
        }
    }

    private void change(String printer, JdbcClient.StatementSpec statement) {
        if (database.commit(() -> statement.param("name", printer).update()) == 1) {
            events.tell(listener -> listener.printerChanged(printer));
        }
    }
}
