package rapgen.problem;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the problems of a definition, so that its author sees all of them at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    private final int most;

    public Problems() {
        this(Integer.MAX_VALUE);
    }

    /** After so many problems, no further part is read. */
    public Problems(int most) {
        this.most = most;
    }

    public void add(Place place, String message) {
        found.add(new Problem(place, message));
    }

    /** Reads one part of a definition. If it is faulty, notes why and gives nothing. */
    public <T> Optional<T> attempt(Supplier<T> part) {
        if (found.size() >= most) {
            return Optional.empty();
        }
        try {
            return Optional.of(part.get());
        } catch (DefinitionException e) {
            found.addAll(e.problems());
            return Optional.empty();
        }
    }

    /** Runs one check and notes what it finds. */
    public void check(Runnable check) {
        attempt(() -> {
            check.run();
            return true;
        });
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
