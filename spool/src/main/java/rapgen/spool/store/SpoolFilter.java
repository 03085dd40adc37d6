package rapgen.spool.store;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import rapgen.jdbc.HistorySearch;

/**
 * Which spool files a list shows. Null lets all through.
 *
 * @param systems an empty set lets none through
 * @param parentId the whole run whose parts are wanted
 */
public record SpoolFilter(
        @Nullable SpoolState state,
        @Nullable DeliveryState delivery,
        @Nullable String printer,
        @Nullable Set<Integer> systems,
        @Nullable String owner,
        @Nullable String code,
        @Nullable Long jobId,
        @Nullable Long parentId,
        @Nullable Viewer viewer) {

    /** Someone who sees their own files, and everyone's in some systems. */
    public record Viewer(String name, Set<Integer> systems) {}

    HistorySearch.Filter asSql() {
        List<String> tests = new ArrayList<>(List.of("TRUE"));
        Map<String, Object> values = new HashMap<>();
        BiConsumer<String, Optional<?>> and = (test, wanted) -> wanted.ifPresent(value -> {
            tests.add(test.replace("?", ":v" + values.size()));
            values.put("v" + values.size(), value);
        });
        and.accept("state = ?", Optional.ofNullable(state).map(SpoolState::name));
        and.accept("outcome = ?", Optional.ofNullable(delivery).map(DeliveryState::name));
        and.accept("UPPER(printer) = UPPER(?)", Optional.ofNullable(printer));
        and.accept("owner = ?", Optional.ofNullable(owner));
        and.accept("code = ?", Optional.ofNullable(code));
        and.accept("job_id = ?", Optional.ofNullable(jobId));
        and.accept("parent_id = ?", Optional.ofNullable(parentId));
        if (systems != null) {
            tests.add(inSystems(systems));
        }
        boolean ownOnly = viewer != null && viewer.systems().isEmpty();
        if (viewer != null) {
            and.accept(
                    ownOnly ? "owner = ?" : "(owner = ? OR " + inSystems(viewer.systems()) + ")",
                    Optional.of(viewer.name()));
        }
        return new HistorySearch.Filter(
                String.join(" AND ", tests), values, state != null ? "state" : owner != null || ownOnly ? "owner" : "");
    }

    private static String inSystems(Set<Integer> numbers) {
        return numbers.stream().map(number -> ", " + number).collect(joining("", "system_number IN (-1", ")"));
    }
}
