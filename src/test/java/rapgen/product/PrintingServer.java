package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A server for tests of printing. Each test writes its own printer table. */
final class PrintingServer implements AutoCloseable {
    /** 60 lines, 16 to a page: four pages. */
    static final String SHORT = "090104";

    /** More text than a network's buffers hold. */
    static final String LONG = "090105";

    private static PrintingServer shared;

    final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());

    /** Stands between the server and GreenMail, so that a test can answer in its place. */
    final LoopbackPrinter smtp = new LoopbackPrinter();

    final Homes home;
    RunningServer server;

    private final Set<String> everListed = new HashSet<>();
    private List<String> listed = List.of();

    PrintingServer(String moreSettings) throws IOException {
        mail.start();
        smtp.on(toGreenMail());
        Path folder = Files.createTempDirectory(
                Files.createDirectories(Program.CHECKOUT.resolve("src/test/target/homes")), "shop");
        // The short retention of jobs makes housekeeping come every few seconds.
        home = Homes.usual(folder, 1)
                .write("rapgen.yaml", """
    phantom-ports: 1
    retention: {jobs: 8s}
    mail: {host: 127.0.0.1, port: %d, from: reports@example.org}
    %s""".formatted(smtp.port(), moreSettings))
                .write("lu/0/short.csv", numbers(60))
                .table("SH", "short.csv", "")
                .write("lu/0/long.csv", numbers(30_000))
                .table("LO", "long.csv", "")
                .report(4, "name: Short\nfile: SH\npage-length: 20\ncolumns: [id, amount]")
                .report(5, "name: Long\nfile: LO\ncolumns: [id, amount]");
        server = RunningServer.on(home);
    }

    /** The one on H2, which test classes use in turn. It ends with the tests' process. */
    static synchronized PrintingServer shared() throws IOException {
        if (shared == null) {
            shared = new PrintingServer("");
        }
        return shared;
    }

    LoopbackPrinter.Behaviour toGreenMail() {
        return LoopbackPrinter.Behaviour.relayTo(mail.getSmtp().getPort(), UnaryOperator.identity());
    }

    /** Leaves it with no destination to try. */
    void tidy() {
        printers("name: SHELF");
    }

    private static String numbers(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(id -> id + "," + id + ".25\n")
                .collect(Collectors.joining("", "id,amount\n", ""));
    }

    /**
     * Each is the keys of one printer, with the name first. The server keeps a printer's fault and files by its name, so one
     * that comes back into the table is rid of what an earlier test has left.
     */
    void printers(String... printers) {
        List<String> names = Arrays.stream(printers)
                .map(keys -> keys.replaceFirst("(?s)name: ([^,]+).*", "$1"))
                .toList();
        List<String> back = names.stream()
                .filter(name -> everListed.contains(name) && !listed.contains(name))
                .toList();
        back.stream()
                .flatMap(name -> server.items("/api/spool?state=waiting&printer=" + name).stream())
                .forEach(file -> control(file.path("id").asLong(), "cancel", "{}"));
        writeTable(printers);
        back.forEach(name -> server.post("/api/printers/" + name + "/resume").ok());
        listed = names;
        everListed.addAll(names);
    }

    private void writeTable(String... printers) {
        home.write(
                "printers.yaml",
                Arrays.stream(printers)
                        .map(keys -> "  - {" + keys + "}\n")
                        .collect(Collectors.joining("", "printers:\n", "")));
    }

    /** Runs a report, and gives its spool file's id. */
    long spool(String code, String... members) {
        return server.awaitState(server.queue(code, members), "done")
                .path("spoolId")
                .asLong();
    }

    JsonNode file(long id) {
        return server.get("/api/spool/" + id).ok();
    }

    String state(long id) {
        return file(id).path("state").asString();
    }

    /** It fails at once if the file comes to rest in another state. */
    JsonNode await(long id, String state) {
        JsonNode file = RunningServer.soon()
                .until(() -> file(id), found -> found.path("state").asString().matches(state + "|printed|failed|held"));
        assertThat(file.path("state").asString()).as("%s", file).isEqualTo(state);
        return file;
    }

    String message(long id, String state) {
        return await(id, state).path("message").asString();
    }

    /** Why a printer is being retried, once it is. */
    String reason(String printer) {
        return RunningServer.soon()
                .until(
                        () -> server.get("/api/printers/" + printer).ok(),
                        found -> found.path("state").asString().equals("retrying"))
                .path("reason")
                .asString();
    }

    /** Why a printer is down in the middle of a file, once it is. */
    String stall(String printer) {
        return RunningServer.soon()
                .until(
                        () -> server.get("/api/printers/" + printer).ok(),
                        found -> found.path("state").asString().equals("printing")
                                && found.path("down").asBoolean())
                .path("reason")
                .asString();
    }

    RunningServer.Answer control(long id, String action, String json) {
        return server.post("/api/spool/" + id + "/" + action, json);
    }

    RunningServer.Answer delete(long id) {
        return RunningServer.send(server.request("/api/spool/" + id).DELETE());
    }

    String text(long id, String query) {
        RunningServer.Answer content = server.get("/api/spool/" + id + "/content?" + query);
        assertThat(content.status()).as(content.text()).isEqualTo(200);
        return content.text();
    }

    /** Pages as a raw printer gets them by default. */
    String raw(long id, String pages) {
        return raw(text(id, "pages=" + pages));
    }

    static String raw(String text) {
        return (text + "\f").replace("\n", "\r\n").replace("\n\f", "\f");
    }

    @Override
    public void close() throws IOException {
        server.close();
        smtp.close();
        mail.stop();
    }
}
