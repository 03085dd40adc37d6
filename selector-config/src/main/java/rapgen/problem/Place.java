package rapgen.problem;

import java.util.Comparator;
import java.util.List;

/** A place in a definition. The file is relative to the home; line and column count from 1. */
public record Place(String file, int line, int column) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
            Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column);

    public static Place startOf(String file) {
        return new Place(file, 1, 1);
    }

    /** An exception for the caller to throw. */
    public DefinitionException problem(String message) {
        return new DefinitionException(List.of(new Problem(this, message)));
    }

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
