package rapgen.jdbc;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import rapgen.problem.WrongCall;

/**
 * A part of a long list, newest first.
 *
 * @param next what to pass as {@code after} for the next part; null at the end
 */
public record Slice<T>(List<T> items, @Nullable Long next) {
    public static final int MOST = 1000;

    /** Asks for one more than the limit, to know whether the list goes on. */
    public static <T> Slice<T> of(int limit, IntFunction<List<T>> query, ToLongFunction<T> id) {
        if (limit < 1 || limit > MOST) {
            throw new WrongCall("limit must be from 1 to " + MOST + ".");
        }
        List<T> found = query.apply(limit + 1);
        return found.size() > limit
                ? new Slice<>(found.subList(0, limit), id.applyAsLong(found.get(limit - 1)))
                : new Slice<>(found, null);
    }

    public <R> Slice<R> map(Function<T, R> mapper) {
        return new Slice<>(items.stream().map(mapper).toList(), next);
    }
}
