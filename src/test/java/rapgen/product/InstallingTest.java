package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.disk.Disk;

/** The archive, unpacked outside the checkout. */
class InstallingTest {

    @TempDir
    static Path folder;

    static Path script;

    @BeforeAll
    static void unpack() {
        Program.run(
                        new ProcessBuilder(
                                DebianPackages.program("unzip", "unzip").toString(),
                                "-q",
                                Program.JAR.resolveSibling("rapgen.zip").toString(),
                                "-d",
                                folder.resolve("a folder").toString()),
                        "")
                .ok();
        script = folder.resolve("a folder/rapgen/bin/rapgen");
    }

    /** Of those that are installed beside the tests' own, on which every other test runs. */
    private static Path newestJava() throws IOException {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        return Disk.list(own.getParent()).stream()
                .filter(home -> version(home) > version(own))
                .max(Comparator.comparing(InstallingTest::version))
                .orElse(own);
    }

    private static int version(Path javaHome) {
        try {
            return Integer.parseInt(
                    Files.readString(javaHome.resolve("release")).replaceAll("(?s).*JAVA_VERSION=\"([0-9]+).*", "$1"));
        } catch (IOException | NumberFormatException e) {
            return 0;
        }
    }

    private static List<String> command(List<String> environment, Object... arguments) {
        return Stream.of(
                        Stream.of("env", "JAVA_OPTS=-XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=8"),
                        environment.stream(),
                        Stream.of(script),
                        Stream.of(arguments))
                .flatMap(part -> part)
                .map(Object::toString)
                .toList();
    }

    @Test
    void the_main_job_runs_on_the_newest_java_with_settings_from_the_environment(@TempDir Path own) throws IOException {
        Homes home = Homes.existing(own.resolve("home"));
        List<String> environment = List.of(
                "JAVA_HOME=" + newestJava(),
                "RAPGEN_HOME=" + home.folder(),
                "RAPGEN_PHANTOM_PORTS=5",
                "RAPGEN_LIMITS_QUEUE_LENGTH_FILE=" + Files.writeString(own.resolve("secret"), "1\n"));
        Function<List<Object>, Program.Result> rapgen = arguments ->
                Program.run(new ProcessBuilder(command(environment, arguments.toArray())).directory(own.toFile()), "");
        rapgen.apply(List.of("init", "--demo", "home")).ok();

        try (RunningServer server = RunningServer.by(home, command(environment, "serve", "--port", 0))) {
            Program.Result foreground = rapgen.apply(List.of("run", "096301"));
            assertThat(foreground.err()).isEmpty();
            assertThat(server.output(server.queue("096301"), "text"))
                    .contains("Grand total")
                    .isEqualTo(foreground.ok());
            assertThat(server.get("/api/spool/1/content?format=pdf").text()).startsWith("%PDF");
            assertThat(server.get("/").text()).contains("Port 5");
            server.queue("096301", "'hold': true");
            assertThat(server.post("/api/jobs", "{'code': '096301'}").status()).isEqualTo(429);
            assertThat(server.log()).doesNotContain("WARN");

            String rules = Files.readString(script.resolveSibling("../etc/alerts.yaml"));
            RunningServer.soon()
                    .untilAsserted(() -> assertThat(
                                    server.get("/actuator/prometheus").text())
                            .contains(Pattern.compile("rapgen_\\w+")
                                    .matcher(rules)
                                    .results()
                                    .map(found -> "\n" + found.group())
                                    .toList()));
        }
    }

    @Test
    void it_tells_its_version_and_names_a_variable_that_is_wrong() {
        assertThat(Program.run(new ProcessBuilder(command(List.of(), "--version")), "")
                        .ok())
                .matches("rapgen [0-9]+\\.[0-9]+\\.[0-9]+\\S*\n");
        assertThat(Program.run(
                                new ProcessBuilder(command(
                                        List.of("RAPGEN_RETENTION_JOBS=long"),
                                        "check",
                                        "--home",
                                        Homes.bare(folder.resolve("home")).folder())),
                                "")
                        .failedWith(2))
                .contains("RAPGEN_RETENTION_JOBS", "a length of time");
    }

    @Test
    void promtool_accepts_the_alerts() {
        assertThat(Program.run(
                                new ProcessBuilder(
                                        DebianPackages.program("promtool", "prometheus")
                                                .toString(),
                                        "check",
                                        "rules",
                                        script.resolveSibling("../etc/alerts.yaml")
                                                .toString()),
                                "")
                        .ok())
                .contains("SUCCESS");
    }
}
