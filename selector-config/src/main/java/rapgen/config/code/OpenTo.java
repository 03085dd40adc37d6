package rapgen.config.code;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Section;
import rapgen.problem.Wording;

/**
 * The systems that may use a unit, a source or a printer.
 *
 * @param systems null for all
 */
public record OpenTo(@Nullable Set<Integer> systems) {
    public static final String KEY = "systems";
    public static final OpenTo ALL = new OpenTo(null);
    public static final OpenTo NONE = new OpenTo(Set.of());

    public static OpenTo in(Section section) {
        return section.optional(KEY, entry -> {
                    if (entry.list(item -> item).isEmpty()) {
                        throw entry.problem(
                                "systems needs at least one system's number. To let all in, leave the key out.");
                    }
                    return new OpenTo(Set.copyOf(entry.list(item -> item.integer(0, 99))));
                })
                .orElse(ALL);
    }

    public boolean isOpenToAll() {
        return systems == null;
    }

    public boolean admits(int system) {
        return systems == null || systems.contains(system);
    }

    /** @param some null for all systems */
    public boolean admitsAnyOf(@Nullable Collection<Integer> some) {
        return some == null || some.stream().anyMatch(this::admits);
    }

    /** Whether no system but these can use it. */
    public boolean isOnlyFor(Collection<Integer> some) {
        return systems != null && some.containsAll(systems);
    }

    /** Those that both admit. */
    public OpenTo and(OpenTo other) {
        if (systems == null) {
            return other;
        }
        Set<Integer> both = new TreeSet<>(systems);
        both.removeIf(system -> !other.admits(system));
        return new OpenTo(both);
    }

    /** Those that either admits. */
    public OpenTo or(OpenTo other) {
        if (systems == null || other.systems == null) {
            return ALL;
        }
        Set<Integer> either = new TreeSet<>(systems);
        either.addAll(other.systems);
        return new OpenTo(either);
    }

    @Override
    public String toString() {
        return systems == null
                ? "all systems"
                : (systems.size() == 1 ? "system " : "systems ")
                        + Wording.list(systems.stream()
                                .sorted()
                                .map(FunctionCode::twoDigits)
                                .toList());
    }
}
