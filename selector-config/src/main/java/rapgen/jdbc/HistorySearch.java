package rapgen.jdbc;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Narrows a list of jobs or spool files by the report's name and by days. It reads along indexes, so that it takes no
 * longer as the history grows.
 *
 * @param report a part of the name, in any case; empty for all
 * @param until the first instant that is left out
 */
public record HistorySearch(
        String report, @Nullable Instant from, @Nullable Instant until) {
    public static final HistorySearch ALL = new HistorySearch("", null, null);

    /** Rows get their numbers in the order of time, but those of several nodes may be this many places out of it. */
    private static final int DISORDER = 1000;

    /** With fewer rows than this, a name narrows a list at least as well as any other index. */
    private static final int FEW = 5000;

    /** Both days count. Null leaves that end open. */
    public static HistorySearch of(
            String report, @Nullable LocalDate firstDay, @Nullable LocalDate lastDay, ZoneId zone) {
        return new HistorySearch(
                report.strip(),
                firstDay == null ? null : firstDay.atStartOfDay(zone).toInstant(),
                lastDay == null ? null : lastDay.plusDays(1).atStartOfDay(zone).toInstant());
    }

    /** A table with the columns id and title, and a time, each with an index. */
    public record Table<T>(String name, String timeColumn, RowMapper<T> row, ToLongFunction<T> id) {}

    /**
     * What else a list is narrowed by.
     *
     * @param index the column whose index suits the condition best, or empty
     */
    public record Filter(String condition, Map<String, ?> values, String index) {}

    public <T> List<T> newestFirst(Durability database, Table<T> table, Filter filter, long before, int most) {
        JdbcClient jdbc = database.jdbc();
        Map<String, Object> values = new HashMap<>(filter.values());
        values.put("before", before);
        StringBuilder sql = new StringBuilder(
                "SELECT * FROM " + table.name() + " WHERE " + filter.condition() + " AND id < :before");
        // The days become a span of numbers. COALESCE keeps the planner off the index of times, which is in another
        // order.
        String time = " AND COALESCE(" + table.timeColumn() + ", CURRENT_TIMESTAMP)";
        if (from != null) {
            sql.append(time).append(" >= :from AND id >= :least");
            values.put("from", Columns.time(from));
            values.put("least", firstSince(jdbc, table, from).orElse(Long.MAX_VALUE));
        }
        if (until != null) {
            sql.append(time).append(" < :until");
            values.put("until", Columns.time(until));
            values.put(
                    "before",
                    Math.min(
                            before,
                            firstSince(jdbc, table, until)
                                    .map(first -> first + DISORDER)
                                    .orElse(before)));
        }
        // H2 reads in index order only if the ORDER BY names all of the index's columns.
        BiFunction<String, String, Stream<T>> query = (more, index) -> jdbc
                .sql(sql + more + " ORDER BY " + (index.isEmpty() ? "" : index + ", ") + "id DESC LIMIT " + most)
                .params(values)
                .query(table.row())
                .list()
                .stream();
        if (report.isEmpty()) {
            return query.apply("", filter.index()).toList();
        }
        List<T> found = new ArrayList<>();
        for (String title : titles(database, table)) {
            values.put("title", title);
            boolean own = filter.index().isEmpty() || isRare(jdbc, table, title);
            query.apply(
                            own ? " AND title = :title" : " AND COALESCE(title, '') = :title",
                            own ? "title" : filter.index())
                    .forEach(found::add);
        }
        return found.stream()
                .sorted(Comparator.comparingLong(table.id()).reversed())
                .limit(most)
                .toList();
    }

    private static Optional<Long> firstSince(JdbcClient jdbc, Table<?> table, Instant time) {
        return jdbc.sql(
                        "SELECT MIN(id) FROM (SELECT id FROM %1$s WHERE %2$s >= ? ORDER BY %2$s, id LIMIT %3$d) some_rows"
                                .formatted(table.name(), table.timeColumn(), DISORDER))
                .param(Columns.time(time))
                .query(Long.class)
                .optional();
    }

    /** There are few names and many rows, so it leaps through the index from one name to the next. */
    private List<String> titles(Durability database, Table<?> table) {
        // H2 would walk through all the rows of a name to get past it. It orders by code point, so this is the next
        // text.
        String after = database.isH2() ? ">= CONCAT(?, CHAR(1))" : "> ?";
        Function<String, Optional<String>> next = title -> database.jdbc()
                .sql("SELECT title FROM " + table.name() + " WHERE title " + after + " ORDER BY title LIMIT 1")
                .param(title)
                .query(String.class)
                .optional();
        return Stream.iterate(next.apply(""), Optional::isPresent, title -> title.flatMap(next))
                .flatMap(Optional::stream)
                .filter(title -> title.toLowerCase(Locale.ROOT).contains(report.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static boolean isRare(JdbcClient jdbc, Table<?> table, String title) {
        return jdbc.sql("SELECT COUNT(*) FROM (SELECT 1 AS one FROM " + table.name() + " WHERE title = ? LIMIT " + FEW
                                + ") some_rows")
                        .param(title)
                        .query(Long.class)
                        .single()
                < FEW;
    }
}
