package rapgen.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the engine against H2's SQL, on generated data and generated reports, with the sort forced to spill. */
class AgainstSqlTest {
    private static final int RECORDS = 30_000;
    private static final List<String> KEYS = List.of("word", "kind", "sold", "amount", "net", "label");
    private static final List<String> WORDS = List.of(
            "",
            "a",
            "ab",
            "a\u0001",
            "b, \"c\"",
            "Ærø",
            "two\nlines",
            "a text that is well over sixteen bytes: 1",
            "a text that is well over sixteen bytes: 2");
    /** Each condition in the calculation language and in SQL. */
    private static final List<List<String>> CONDITIONS = List.of(
            List.of("id >= 0", "TRUE"),
            List.of("amount > 0", "amount > 0"),
            List.of("kind <= 3", "COALESCE(kind, 0) <= 3"),
            List.of("word > \"ab\"", "word > 'ab'"),
            List.of("sold < DATE(\"2020-06-01\")", "(sold IS NULL OR sold < DATE '2020-06-01')"),
            List.of("NOT EMPTY(kind)", "kind IS NOT NULL"),
            List.of("MOD(id, 3) = 1", "MOD(id, 3) = 1"));

    @TempDir
    static Path folder;

    static Connection h2;

    @BeforeAll
    static void generateData() throws SQLException {
        h2 = DriverManager.getConnection("jdbc:h2:mem:");
        h2.createStatement()
                .execute(
                        "CREATE TABLE da (id INT, word VARCHAR, kind INT, sold DATE, amount DECIMAL(30, 2), rate DECIMAL(4, 3))");
        Random random = new Random(3);
        StringBuilder csv = new StringBuilder("id,word,kind,sold,amount,rate\n");
        PreparedStatement insert = h2.prepareStatement("INSERT INTO da VALUES (?, ?, ?, ?, ?, ?)");
        for (int id = 0; id < RECORDS; id++) {
            List<Object> row = Arrays.asList(
                    id,
                    WORDS.get(random.nextInt(WORDS.size())),
                    random.nextInt(9) == 0 ? null : random.nextInt(11) - 3,
                    random.nextInt(20) == 0 ? null : LocalDate.of(1969, 12, 1).plusDays(random.nextInt(40) * 571L),
                    random.nextInt(30) == 0
                            ? null
                            : new BigDecimal(new BigInteger(random.nextInt(50) == 0 ? 70 : 12, random), 2)
                                    .subtract(BigDecimal.TEN),
                    BigDecimal.valueOf(random.nextInt(2000), 3));
            for (int i = 0; i < row.size(); i++) {
                insert.setObject(i + 1, row.get(i));
            }
            insert.execute();
            csv.append(row.stream()
                            .map(value -> value instanceof String text
                                    ? '"' + text.replace("\"", "\"\"") + '"'
                                    : Objects.toString(value, ""))
                            .collect(joining(",")))
                    .append('\n');
        }
        h2.createStatement().execute("""
                CREATE TABLE t AS SELECT da.*, CAST(ROUND(COALESCE(amount, 0) * rate, 2) AS DECIMAL(34, 2)) net,
                    CASE WHEN kind BETWEEN 0 AND 5 THEN 'kind ' || MOD(kind, 4) ELSE '' END label FROM da""");
        new Desk(folder)
                .write("rapgen.yaml", "limits: {job-memory: 1MB}")
                .csv(
                        "DA",
                        "id 9,; word 9; kind -2,; sold date; amount -20,2; rate 1,3",
                        "connections: {KI: kind}",
                        csv.toString())
                .csv(
                        "KI",
                        "kind 2,; name 9",
                        "indexes: {1: kind}",
                        "kind,name\n5,kind 1\n4,kind 0\n3,kind 3\n2,kind 2\n1,kind 1\n0,kind 0\n");
    }

    @AfterAll
    static void close() throws SQLException {
        h2.close();
    }

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void lines_and_totals_are_those_of_sql(int seed) throws SQLException {
        Random random = new Random(seed * 7919L);
        List<String> keys = new ArrayList<>(KEYS);
        Collections.shuffle(keys, random);
        List<String> sort = keys.stream()
                .limit(1 + random.nextInt(3))
                .map(key -> key + (random.nextBoolean() ? " DESC" : ""))
                .toList();
        int levels = random.nextInt(sort.size() + 1);
        int lowest = random.nextInt(levels + 2);
        List<String> one = CONDITIONS.get(random.nextInt(CONDITIONS.size()));
        List<String> other = CONDITIONS.get(random.nextInt(CONDITIONS.size()));
        String joiner = random.nextBoolean() ? " AND " : " OR ";

        List<String> rows = new Desk(folder)
                .start("level", lowest)
                .rows(Desk.free("net -22,2; label 9; sum_a -22,2; sum_n -22,2")
                        + """
                calc:
                  after: |
                    net = amount * rate
                    READ(KI)
                    label = KI.name
                    sum_a = amount
                    sum_n = net
                select: '%s'
                sort: %s
                levels: %s
                columns: [id, word, sold, net]
                totals: [sum_a, sum_n]
                """.formatted(
                                        one.get(0) + joiner + other.get(0),
                                        sort,
                                        keys.stream()
                                                .limit(levels)
                                                .map(key -> "{by: " + key + "}")
                                                .toList()));

        String from = " FROM t WHERE " + one.get(1) + joiner + other.get(1);
        for (int level = 0; level <= levels + 1; level++) {
            String prefix = level + "|";
            List<String> by = keys.subList(0, Math.min(levels, levels + 1 - level));
            String sql = level == 0
                    ? "SELECT 0, id, word, sold, net" + from + orderBy(sort) + ", id"
                    : "SELECT " + level + by.stream().map(key -> ", " + key).collect(joining())
                            + ", COALESCE(SUM(amount), 0) + 0.00, COALESCE(SUM(net), 0) + 0.00" + from
                            + (by.isEmpty()
                                    ? ""
                                    : " GROUP BY " + String.join(", ", by) + orderBy(sort.subList(0, by.size())));
            assertThat(rows.stream().filter(row -> row.startsWith(prefix)).toList())
                    .as(sql)
                    .isEqualTo(level < lowest ? List.of() : query(sql));
        }
    }

    private static String orderBy(List<String> sort) {
        return sort.stream()
                .map(key -> key + (key.endsWith("DESC") ? " NULLS LAST" : " NULLS FIRST"))
                .collect(joining(", ", " ORDER BY ", ""));
    }

    private static List<String> query(String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (ResultSet result = h2.createStatement().executeQuery(sql)) {
            while (result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.add(Objects.toString(result.getString(i), ""));
                }
                rows.add(row.toString());
            }
        }
        return rows;
    }
}
