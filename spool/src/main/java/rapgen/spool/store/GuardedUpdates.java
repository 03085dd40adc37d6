package rapgen.spool.store;

import java.time.Clock;
import java.util.List;
import java.util.Map;

/** Changes one row of the index with one statement, forces that to disk, and tells the listeners. */
record GuardedUpdates(Durability database, SpoolQueries queries, SpoolEvents events, Clock clock) {
    /** Says whether the guard held. {@code :now} is always known. */
    boolean apply(long id, String set, String guard, Map<String, ?> values) {
        List<SpoolEntry> changed = database.commit(() -> database.jdbc()
                                .sql("UPDATE spool_file SET " + set + ", version = version + 1 WHERE id = :id AND "
                                        + guard)
                                .params(values)
                                .param("id", id)
                                .param("now", Columns.time(clock.instant()))
                                .update()
                        == 1
                ? queries.where("id = ?", id)
                : List.<SpoolEntry>of());
        changed.forEach(entry -> events.tell(listener -> listener.changed(entry)));
        return !changed.isEmpty();
    }
}
