package rapgen.product;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import tools.jackson.databind.JsonNode;

/** A server whose mail goes to a {@link MailMock}, and whose alerts also go to a webhook. */
final class MailingServer implements AutoCloseable {
    /** A letter for each record of {@code lu/0/customers.csv}, to its address. */
    static final String STATEMENTS = "090104";

    final MailMock smtp = new MailMock();
    final Homes home;
    RunningServer server;

    private final Path folder;
    private final HttpServer webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final List<JsonNode> alerts = new CopyOnWriteArrayList<>();

    MailingServer(String moreSettings) throws IOException {
        webhook.createContext("/", exchange -> {
            alerts.add(RunningServer.JSON.readTree(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        webhook.start();
        folder = Files.createTempDirectory(
                Files.createDirectories(Program.CHECKOUT.resolve("src/test/target/homes")), "post");
        home = Homes.usual(folder, 2)
                .write("rapgen.yaml", """
                        mail: {host: 127.0.0.1, port: %d, from: reports@example.org}
                        alerts: {mail: [gone@ops.example.org, night@ops.example.org], webhook: "http://127.0.0.1:%d/"}
                        public-url: https://reports.example.org/
                        %s""".formatted(
                                smtp.port(), webhook.getAddress().getPort(), moreSettings))
                .write("systems/01/files/CU.yaml", """
                        kind: csv
                        file: 0/customers.csv
                        fields: [{name: id, format: "4,"}, {name: mail, format: "40"}]""")
                .report(4, """
                        name: Statement
                        file: CU
                        letter: "Dear customer {id}."
                        burst: {to: mail, name: "customer-{id}"}""");
        server = RunningServer.on(home);
    }

    /** Each is the keys of one printer. */
    void printers(String... printers) {
        home.write(
                "printers.yaml",
                Arrays.stream(printers).map(keys -> "  - {" + keys + "}\n").collect(joining("", "printers:\n", "")));
    }

    void styleWithLogo(String name) throws IOException {
        home.write("styles/" + name + ".yaml", "based-on: typeset\nlogo: logo.png");
        ImageIO.write(
                new BufferedImage(120, 40, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("styles/logo.png").toFile());
    }

    /** Their ids count from 1. */
    void customers(List<String> addresses) {
        home.write(
                "lu/0/customers.csv",
                IntStream.range(0, addresses.size())
                        .mapToObj(i -> (i + 1) + "," + addresses.get(i) + "\n")
                        .collect(joining("", "id,mail\n", "")));
    }

    /** The job, once nothing of it is on its way. */
    JsonNode settled(long job, String delivery) {
        server.awaitState(job, "done");
        JsonNode found = RunningServer.soon()
                .until(() -> server.job(job), now -> counts(now).get(0) == 0);
        assertThat(found.path("delivery").asString()).as("%s", found).isEqualTo(delivery);
        return found;
    }

    /** Pending, delivered and undelivered. */
    static List<Integer> counts(JsonNode jobOrRun) {
        return Stream.of("pending", "delivered", "undelivered")
                .map(key -> jobOrRun.path("deliveryCounts").path(key).asInt())
                .toList();
    }

    /** A job's spool files, oldest first. */
    List<JsonNode> files(long job, String moreQuery) {
        return server.items("/api/spool?limit=1000&job=" + job + moreQuery).stream()
                .sorted(Comparator.comparing(file -> file.path("id").asLong()))
                .toList();
    }

    /** The alerts that have a value, once there is one. */
    List<JsonNode> alerts(String key, Object value) {
        return RunningServer.soon().until(() -> alertsSoFar(key, value), found -> !found.isEmpty());
    }

    List<JsonNode> alertsSoFar(String key, Object value) {
        return alerts.stream()
                .filter(alert -> alert.path(key).asString("").equals(value.toString()))
                .toList();
    }

    /** Returns when every alert that was due has been sent. */
    void flushAlerts() {
        smtp.answerRecipients(Map.of("flush", "550 no"));
        alerts("jobId", server.queue(Homes.TINY, "'deliver': [{'printer': 'MAIL', 'to': 'flush@example.org'}]"));
    }

    /** Starts a run of a new schedule that never fires by itself. */
    JsonNode run(String schedule, String keys) {
        home.write("schedules/" + schedule + ".yaml", "cron: '0 0 29 2 *'\n" + keys);
        return server.post("/api/schedules/" + schedule + "/run").ok();
    }

    @Override
    public void close() throws IOException {
        server.close();
        smtp.close();
        webhook.stop(0);
    }

    List<Long> chain(String schedule, String folder, String moreKeys) {
        printers("name: SHELF", "name: FEED, to: 'folder:" + folder + "', format: csv, replace: true, file-name: feed");
        home.table("FE", "feed.csv", "")
                .report(
                        6,
                        "name: Feed\nfile: TI\nstart-data: [{name: most, format: '1,'}]\nselect: id <= most\ncolumns: [id, amount]\nprinter: FEED")
                .report(7, "name: Fed\nfile: FE\ncolumns: [id]");
        server.post("/api/printers/FEED/pause").ok();
        List<Long> jobs = run(schedule, "run: ['090106', '090107']\n" + moreKeys)
                .path("jobIds")
                .valueStream()
                .map(JsonNode::asLong)
                .toList();
        server.awaitState(jobs.get(0), "done");
        assertThat(server.job(jobs.get(1)).path("afterJob").asLong()).isEqualTo(jobs.get(0));
        return jobs;
    }
}
