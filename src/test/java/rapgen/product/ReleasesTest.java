package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rapgen.disk.Disk;
import tools.jackson.databind.JsonNode;

/** What each release has stored must open whole. The homes are never made again: mend the program instead. */
class ReleasesTest {

    static Stream<Path> releases() throws IOException {
        return Disk.list(Program.CHECKOUT.resolve("src/test/resources/releases")).stream()
                .filter(file -> file.toString().endsWith(".zip"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void its_home_opens_with_its_jobs_spool_files_and_users(Path release, @TempDir Path folder) throws IOException {
        Homes home = Homes.existing(folder);
        try (ZipFile archive = new ZipFile(release.toFile())) {
            for (ZipEntry entry :
                    archive.stream().filter(entry -> !entry.isDirectory()).toList()) {
                home.write(entry.getName(), archive.getInputStream(entry).readAllBytes());
            }
        }
        assertThat(home.rapgen("check").ok()).startsWith("No problems");

        try (RunningServer server = RunningServer.on(home)) {
            List<String> expected = home.list("expected");
            assertThat(expected).hasSizeGreaterThan(10);
            for (String name : expected) {
                String then = Files.readString(folder.resolve("expected").resolve(name));
                RunningServer.Answer now = server.get(URLDecoder.decode(name, UTF_8));
                if (name.contains("content")) {
                    assertThat(now.text()).as(name).isEqualTo(then);
                } else {
                    assertHolds(now.ok(), RunningServer.JSON.readTree(then), name);
                }
            }
            // Of the jobs that are done, only the statements had a destination.
            assertThat(server.items("/api/jobs?delivery=delivered"))
                    .singleElement()
                    .satisfies(job -> {
                        assertThat(job.path("code").asString()).isEqualTo("096309");
                        assertThat(MailingServer.counts(job))
                                .containsExactly(0, home.list("out").size(), 0);
                    });
            assertThat(Poppler.pages(server.get("/api/spool/1/content?format=pdf&style=typeset")
                                    .bytes())
                            .toString())
                    .contains("Grand total")
                    .doesNotContain("-----");

            long held = server.items("/api/jobs?state=held").get(0).path("id").asLong();
            server.post("/api/jobs/" + held + "/release").ok();
            assertThat(server.output(held, "text"))
                    .isEqualTo(server.get("/api/spool/1/content").text());
            String token = Files.readString(folder.resolve("ida.token")).strip();
            assertThat(RunningServer.send(server.request("/api/account").setHeader("Authorization", "Bearer " + token))
                            .ok()
                            .path("name")
                            .asString())
                    .isEqualTo("ida");
        }
    }

    /** A later release may add members to an answer, and change none. */
    private static void assertHolds(JsonNode now, JsonNode then, String place) {
        if (then.isObject()) {
            then.propertyNames().forEach(key -> assertHolds(now.path(key), then.path(key), place + "." + key));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size())
                    .forEach(index -> assertHolds(now.path(index), then.path(index), place + "." + index));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(then.toString());
        }
    }
}
