package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a home for a test. Its system is 01, so report n has the code 09010n. */
public final class Homes {
    /** Three lines that add up to 60.60. */
    public static final String TINY = "090101";
    /** Runs for many minutes, unless it is stopped. */
    public static final String ENDLESS = "090102";
    /** Fails until {@code lu/0/late.csv} is written. */
    public static final String LATE = "090103";

    private final Path folder;

    private Homes(Path folder) {
        this.folder = folder;
    }

    /** A home with an empty system. */
    public static Homes bare(Path folder) {
        return new Homes(folder).write("systems/01/system.yaml", "name: Tests");
    }

    /** A folder as it is. */
    public static Homes existing(Path folder) {
        return new Homes(folder);
    }

    /** A home with the reports {@link #TINY}, {@link #ENDLESS} and {@link #LATE}. */
    public static Homes usual(Path folder, int ports) {
        return bare(folder)
                .write("rapgen.yaml", "phantom-ports: " + ports)
                .write("lu/0/tiny.csv", "id,amount\n1,10.10\n2,20.20\n3,30.30\n")
                .write(
                        "lu/0/many.csv",
                        IntStream.range(0, 200_000)
                                .mapToObj(id -> id + ",1.00\n")
                                .collect(joining("", "id,amount\n", "")))
                .table("TI", "tiny.csv", "")
                .table("LA", "late.csv", "")
                .table("MA", "many.csv", "")
                .table("AL", "many.csv", "indexes: {1: '\"all\"'}")
                .report(1, "name: Tiny\nfile: TI\ncolumns: [id, amount]\ntotals: [amount]")
                .report(2, endless(""))
                .report(3, "name: Late\nfile: LA\ncolumns: [id, amount]\ntotals: [amount]");
    }

    /** A report that walks 200,000 records for each of 200,000. */
    public static String endless(String moreKeys) {
        return """
                name: Endless
                file: MA
                calc:
                  normal: |
                    FOR EACH AL, "all"
                    NEXT
                columns: [id]
                """ + moreKeys;
    }

    public Path folder() {
        return folder;
    }

    /** Defines a CSV file in unit 0 with the fields id and amount. */
    public Homes table(String shortname, String name, String moreKeys) {
        return write("systems/01/files/" + shortname + ".yaml", """
                kind: csv
                file: 0/%s
                fields:
                  - {name: id, format: "9,"}
                  - {name: amount, format: "-9,2"}
                %s""".formatted(name, moreKeys));
    }

    public Homes report(int number, String yaml) {
        return write("systems/01/reports/%02d.yaml".formatted(number), yaml);
    }

    public Homes write(String path, String text) {
        return write(path, text.getBytes(UTF_8));
    }

    /** The file appears whole, so a running server never sees half of it. */
    public Homes write(String path, byte[] bytes) {
        try {
            Path file = folder.resolve(path);
            Files.createDirectories(file.getParent());
            Files.move(Files.write(file.resolveSibling(".new"), bytes), file, StandardCopyOption.ATOMIC_MOVE);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names in a folder of the home; none if it is missing. */
    public List<String> list(String path) {
        return Stream.ofNullable(folder.resolve(path).toFile().list())
                .flatMap(Arrays::stream)
                .sorted()
                .toList();
    }

    /** Runs a command on this home. */
    public Program.Result rapgen(Object... arguments) {
        return Program.run(Stream.concat(Arrays.stream(arguments), Stream.of("--home", folder))
                .toArray());
    }
}
