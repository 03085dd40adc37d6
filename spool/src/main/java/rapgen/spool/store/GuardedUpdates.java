package rapgen.spool.store;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;

/** Changes one row of the index with one statement, forces that to disk, and tells the listeners. */
record GuardedUpdates(Durability database, SpoolQueries queries, SpoolEvents events, Clock clock) {
    /** Says whether the guard held. {@code :now} is always known. */
    boolean apply(long id, String set, String guard, Map<String, ?> values) {
        Optional<Runnable> telling = database.commit(() -> database.jdbc()
                                .sql("UPDATE spool_file SET " + set + ", version = version + 1 WHERE id = :id AND "
                                        + guard)
                                .params(values)
                                .param("id", id)
                                .param("now", Columns.time(clock.instant()))
                                .update()
                        == 1
                ? Optional.of(recount(id))
                : Optional.<Runnable>empty());
        telling.ifPresent(Runnable::run);
        return telling.isPresent();
    }

    /** Brings a row's outcome up to date, within the transaction that changed it. Gives what tells of the change. */
    Runnable recount(long id) {
        SpoolEntry entry = queries.where("id = ?", id).get(0);
        DeliveryState outcome = DeliveryState.of(entry);
        if (outcome != entry.outcome()) {
            database.jdbc()
                    .sql("UPDATE spool_file SET outcome = ? WHERE id = ?")
                    .params(outcome.name(), id)
                    .update();
        }
        Runnable watched = events.changing(entry, outcome, false);
        return () -> {
            events.tell(listener -> listener.changed(entry));
            watched.run();
        };
    }
}
