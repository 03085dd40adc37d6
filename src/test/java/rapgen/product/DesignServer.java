package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.ops.homes.HomeTemplate;

/** One server that the tests of the designer share. Each test starts it from a home that holds only the selector RAP. */
final class DesignServer {

    static final String SALES =
            "Region;Customer;Day;Amount\nSouth;Costa;03.02.2026;200,25\nNorth;Berg;25.01.2026;1.234,50\nSouth;Diaz;04.02.2026;-7,25\nNorth;Aho;26.01.2026;10,00\nNorth;Old;30.12.2025;999,00\n";
    static final Homes HOME = home();
    static final RunningServer SERVER = RunningServer.on(HOME);

    private static final Set<String> KEPT = Set.of("var", "rapgen.yaml", "printers.yaml", "RAP.yaml");

    private DesignServer() {}

    private static Homes home() {
        try {
            Path folder = Files.createTempDirectory(Program.CHECKOUT.resolve("src/test/target"), "studio");
            HomeTemplate.STARTER.copyTo(folder);
            return Homes.existing(folder)
                    .write(
                            "rapgen.yaml",
                            "sources:\n  shop: {url: 'jdbc:h2:" + folder.resolve("var/shop")
                                    + "', user: sa, password: shop-secret}");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void empty() throws IOException {
        HOME.write("printers.yaml", "# The office's printers.\nprinters:\n  - {name: $LPT, form: '000131072'}\n");
        empty(HOME.folder());
    }

    private static void empty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.filter(
                            path -> !KEPT.contains(path.getFileName().toString()))
                    .toList()) {
                if (Files.isDirectory(entry)) {
                    empty(entry);
                }
                if (!entry.endsWith("selectors")) {
                    Files.delete(entry);
                }
            }
        }
    }

    /** System 01 with sales SA, connected to customers CU, and report 01. */
    static Homes shop() {
        return HOME.write("systems/01/system.yaml", "name: Shop")
                .write("lu/0/sales.csv", "customer,amount\n1,10.10\n2,20.20\n")
                .write("lu/0/customers.csv", "no,name\n1,Ada\n2,Bo\n")
                .write(
                        "systems/01/files/SA.yaml",
                        "text: Sales\nkind: csv\nfile: 0/sales.csv\nfields:\n  - {name: customer, format: '3,'}\n  - {name: amount, format: '5,2'}\nconnections: {CU: customer}\n")
                .write(
                        "systems/01/files/CU.yaml",
                        "text: Customers\nkind: csv\nfile: 0/customers.csv\nfields:\n  - {name: no, format: '3,'}\n  - {name: name, format: '9', help: As on the door}\nindexes: {1: no}\n")
                .report(
                        1,
                        "# For the board.\nname: Takings\nfile: SA\ncolumns: [customer, amount]  # no names\ntotals: [amount]\n");
    }

    static String read(String path) throws IOException {
        return Files.readString(HOME.folder().resolve(path));
    }

    /** Sends a form to a route of the designer. The fields are names and values in turn. */
    static RunningServer.Answer send(RunningServer as, String route, String... fields) {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                .collect(Collectors.joining("&"));
        return RunningServer.send(as.request("/api/design/" + route)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    static RunningServer.Answer send(String route, String... fields) {
        return send(SERVER, route, fields);
    }

    /** Calls the route of a data file. */
    static RunningServer.Answer data(RunningServer as, String method, String name, String body) {
        return RunningServer.send(
                as.request("/api/data/" + name).method(method, HttpRequest.BodyPublishers.ofString(body)));
    }

    static String attached(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    /** The page that a code leads to. */
    static String page(String code) {
        String address =
                SERVER.get("/function/" + code).headers().firstValue("Location").orElseThrow();
        RunningServer.Answer page = SERVER.get(address.replaceFirst("#.*", ""));
        assertThat(page.status()).as(address).isEqualTo(200);
        return page.text();
    }
}
