package rapgen.product;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A home whose report 090101 lists a file of kind sql, on a machine in Auckland with a small heap. */
final class SqlHome {
    private static final List<String> MACHINE = List.of("-Duser.timezone=Pacific/Auckland", "-Xmx48m");

    final Homes home;

    /** {@code source} is the keys of the source shop. */
    SqlHome(Path folder, String source) {
        home = Homes.bare(folder).write("rapgen.yaml", "sources: {shop: {" + source + "}}");
    }

    static void execute(String url, String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    /** Fields are written as in {@code "id 3,; name 20"}, and all are listed. */
    SqlHome file(String keys, String fields) {
        List<String[]> parts = Arrays.stream(fields.split("; "))
                .map(field -> field.split(" ", -1))
                .toList();
        home.write(
                "systems/01/files/DA.yaml",
                "kind: sql\nsource: shop\n" + keys + "\nfields:\n"
                        + parts.stream()
                                .map(field -> "  - {name: %s, format: '%s'}\n".formatted(field[0], field[1]))
                                .collect(joining()));
        return report(parts.stream().map(field -> field[0]).collect(joining(", ", "columns: [", "]")));
    }

    SqlHome report(String keys) {
        home.report(1, "name: Rows\nfile: DA\n" + keys);
        return this;
    }

    Program.Result rapgen(Object... arguments) {
        Object[] all = Stream.concat(Arrays.stream(arguments), Stream.of("--home", home.folder()))
                .toArray();
        return Program.run(new ProcessBuilder(Program.command(MACHINE, all)), "");
    }

    Program.Result run(Object... more) {
        return rapgen(Stream.concat(Stream.of("run", "090101", "--format", "csv"), Arrays.stream(more))
                .toArray());
    }

    /** The lines of a run that must have no warning. */
    List<String> lines(Object... more) {
        Program.Result run = run(more);
        assertThat(run.err()).isEmpty();
        return run.ok().lines().skip(1).toList();
    }
}
