package rapgen.config.problem;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the problems of a definition, so that its author sees all of them at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Place place, String message) {
        found.add(new Problem(place, message));
    }

    /** Reads one part of a definition. If it is faulty, notes why and gives nothing. */
    public <T> Optional<T> attempt(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (DefinitionException e) {
            found.addAll(e.problems());
            return Optional.empty();
        }
    }

    /** Runs one check and notes what it finds. */
    public void check(Runnable check) {
        try {
            check.run();
        } catch (DefinitionException e) {
            found.addAll(e.problems());
        }
    }

    public List<Problem> all() {
        return found.stream().sorted(Comparator.comparing(Problem::place)).toList();
    }

    public DefinitionException failure() {
        return new DefinitionException(all());
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw failure();
        }
    }
}
