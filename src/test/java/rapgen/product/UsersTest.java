package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Roles, tokens, passwords, the audit trail and the guards round them. */
class UsersTest {

    private final RunningServer admin = SharedServer.SERVER;

    private HttpRequest.Builder plain(String path) {
        return HttpRequest.newBuilder(URI.create(admin.url() + path));
    }

    private static String cookie(RunningServer.Answer answer, String name) {
        return answer.headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private RunningServer.Answer signIn(String name, String password, String next) {
        RunningServer.Answer form = RunningServer.send(plain("/signin"));
        return RunningServer.send(plain("/signin")
                .header("Cookie", cookie(form, "XSRF").split(";")[0])
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("name=" + name + "&password="
                        + URLEncoder.encode(password, UTF_8) + "&next=" + URLEncoder.encode(next, UTF_8) + "&_csrf="
                        + form.text().replaceAll("(?s).*name=\"csrf\" content=\"([^\"]*).*", "$1"))));
    }

    @Test
    void a_user_reaches_their_own_jobs_and_output_and_an_operator_those_of_their_systems() {
        RunningServer ann = admin.as("ann", "user");
        RunningServer bob = admin.as("bob", "user:01 operator:02");
        long first = ann.queue(Homes.TINY);
        long second = ann.queue("090201");
        long own = bob.queue(Homes.TINY);
        long spool = ann.awaitState(first, "done").path("spoolId").asLong();
        List.of(second, own).forEach(job -> bob.awaitState(job, "done"));

        assertThat(ann.items("/api/jobs"))
                .extracting(job -> job.path("id").asLong())
                .containsExactly(second, first);
        assertThat(ann.items("/api/jobs?startedBy=bob")).isEmpty();
        assertThat(ann.items("/api/spool?owner=bob")).isEmpty();
        assertThat(bob.items("/api/jobs"))
                .extracting(job -> job.path("id").asLong())
                .contains(own, second)
                .doesNotContain(first);
        assertThat(bob.items("/api/spool"))
                .extracting(file -> file.path("jobId").asLong())
                .contains(own, second)
                .doesNotContain(first);
        for (String path :
                List.of("/api/jobs/" + first, "/api/jobs/" + first + "/log", "/jobs/" + first, "/spool/" + spool)) {
            assertThat(bob.get(path).status()).as(path).isEqualTo(403);
        }
        for (String part : List.of("", "/content", "/pages", "/search?text=60", "/warnings")) {
            assertThat(bob.get("/api/spool/" + spool + part).problem(403)).contains("someone else's");
        }
        for (String action :
                List.of("hold", "release", "cancel", "print", "move", "resume", "copies", "keep", "expire")) {
            assertThat(bob.post("/api/spool/" + spool + "/" + action, "{}").problem(403))
                    .contains("someone else's");
        }
        assertThat(RunningServer.send(bob.request("/api/spool/" + spool).DELETE())
                        .status())
                .isEqualTo(403);
        assertThat(bob.post("/api/jobs/" + own + "/hold").problem(403)).contains("operator in system 01");
        assertThat(bob.post("/api/jobs", "{'code': '090101', 'priority': 0}").problem(403))
                .contains("operator in system 01");
        assertThat(bob.items("/api/schedules")).isEmpty();
        assertThat(bob.post("/api/schedules/yearly/run").status()).isEqualTo(403);
    }

    @Test
    void a_user_of_one_system_can_neither_see_nor_start_the_reports_of_another() {
        RunningServer eva = admin.as("eva", "user:02");

        assertThat(eva.post("/api/jobs", "{'code': '090101'}").problem(403)).contains("system 01");
        assertThat(eva.get("/api/selectors/MAIN").ok().path("entries").findValuesAsString("text"))
                .containsExactly("Lager");
        assertThat(eva.post("/api/selectors/MAIN/start", "{'path': '2'}").status())
                .isEqualTo(404);
        assertThat(eva.get("/api/selectors/01").status()).isEqualTo(403);
    }

    @Test
    void the_password_of_an_entry_or_report_holds_on_every_route() {
        RunningServer kim = admin.as("kim", "operator");

        assertThat(List.of(
                        kim.post("/api/jobs", "{'code': '090105'}"),
                        kim.post("/api/jobs", "{'code': '090105', 'param1': '002'}"),
                        kim.post("/api/jobs", "{'code': '090105', 'passwords': ['pay word', 'a guess']}"),
                        kim.post("/api/jobs", "{'code': '090106', 'password': 'pay word'}"),
                        kim.get("/api/selectors/PAY"),
                        kim.post("/api/selectors/PAY/start", "{'path': '1'}"),
                        kim.post("/api/selectors/MAIN/start", "{'path': '3.1'}"),
                        kim.post("/api/selectors/01/start", "{'path': '5', 'answers': {'start': 'S'}}")))
                .allSatisfy(answer -> assertThat(answer.problem(403)).contains("password"));
        assertThat(kim.post("/api/selectors/MAIN/start", "{'path': '4', 'answers': {'start': 'S', 'password': 'no'}}")
                        .ok()
                        .path("faults")
                        .has("password"))
                .isTrue();
        assertThat(kim.items("/api/jobs?startedBy=kim")).isEmpty();

        long held = kim.queue("090105", "'password': 'pay word'", "'hold': true");
        kim.post("/api/jobs/" + held + "/cancel").ok();
        assertThat(kim.post("/api/jobs/" + held + "/retry").problem(403)).contains("password");
        kim.post("/api/jobs/" + held + "/retry", "{'password': 'pay word'}").ok();
        kim.awaitState(kim.queue("090106", "'password': 'own word'"), "done");
        assertThat(admin.log()
                        + admin.get("/api/jobs").text()
                        + admin.get("/api/audit").text()
                        + admin.get("/api/users").text()
                        + admin.get("/api/tokens").text()
                        + admin.get("/api/selectors/MAIN").text())
                .doesNotContain("pay word", "own word", "a guess", "$2a$", "kim secret", kim.token());
    }

    @Test
    void abort_false_keeps_the_starter_from_cancelling_but_not_an_operator() {
        RunningServer joe = admin.as("joe", "user");
        long job = joe.queue("090108", "'hold': true");

        assertThat(joe.post("/api/jobs/" + job + "/cancel").problem(403)).contains("abort: false");
        assertThat(admin.post("/api/jobs/" + job + "/cancel").ok().path("state").asString())
                .isEqualTo("cancelled");
        assertThat(admin.items("/api/audit"))
                .extracting(line ->
                        line.path("user").asString() + " " + line.path("event").asString())
                .containsSubsequence(
                        "admin cancelled job " + job,
                        "joe started job " + job + " (090108)",
                        "admin added user joe as user");
    }

    @Test
    void guessing_is_slowed_at_sign_in_and_at_a_report() {
        RunningServer sue = admin.as("sue", "user");

        assertThat(Stream.generate(() -> signIn("sue", "a guess", "/").status()).limit(9))
                .startsWith(401, 401, 401, 401, 401)
                .contains(429);
        assertThat(Stream.generate(() -> sue.post("/api/jobs", "{'code': '090106', 'password': 'a guess'}")
                                .status())
                        .limit(9))
                .startsWith(403, 403, 403, 403, 403)
                .contains(429);
    }

    @Test
    void a_session_cannot_be_used_from_another_site_and_ends_with_a_new_password() {
        admin.as("tom", "user");
        RunningServer.Answer signedIn = signIn("Tom", "tom secret", "//elsewhere.invalid/");
        String session = cookie(signedIn, "rapgen-session").split(";")[0];

        assertThat(signedIn.headers().firstValue("Location")).hasValue("/");
        assertThat(cookie(signedIn, "rapgen-session")).contains("HttpOnly", "SameSite=Lax");
        assertThat(RunningServer.send(plain("/jobs").header("Cookie", session))
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        Supplier<HttpRequest.Builder> forged = () -> plain("/api/jobs")
                .header("Cookie", session)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"code\": \"090101\"}"));
        assertThat(RunningServer.send(forged.get()).problem(403)).contains("another site");
        assertThat(RunningServer.send(forged.get().header("Authorization", "none"))
                        .status())
                .isEqualTo(401);

        admin.post("/api/users/tom/password", "{'password': 'another one'}").ok();
        assertThat(RunningServer.send(plain("/api/account").header("Cookie", session))
                        .status())
                .isEqualTo(401);
    }

    @Test
    void the_command_manages_users_links_and_tokens() {
        Program.run(
                        new ProcessBuilder(Program.command(
                                List.of(),
                                "users",
                                "add",
                                "Ida",
                                "operator:1",
                                "designer",
                                "--home",
                                SharedServer.HOME.folder())),
                        "ida's secret\n")
                .ok();
        String link = SharedServer.HOME.rapgen("users", "link", "ida").ok().strip();
        JsonNode token = RunningServer.JSON.readTree(
                SharedServer.HOME.rapgen("users", "token", "ida", "--json").ok());
        Supplier<RunningServer.Answer> account = () -> RunningServer.send(plain("/api/account")
                .header("Authorization", "Bearer " + token.path("token").asString()));

        assertThat(signIn("ida", "ida's secret", "/jobs").headers().firstValue("Location"))
                .hasValue("/jobs");
        assertThat(Stream.of(link, link)
                        .map(address -> RunningServer.send(HttpRequest.newBuilder(URI.create(address)))
                                .status()))
                .containsExactly(303, 401);
        assertThat(account.get().ok().path("roles").asString()).isEqualTo("operator:01 designer");
        SharedServer.HOME.rapgen("users", "revoke", token.path("id")).ok();
        assertThat(account.get().status()).isEqualTo(401);
        assertThat(admin.post("/api/users/admin/remove").problem(409)).contains("way back in");
    }

    @Test
    void a_body_that_is_too_large_is_refused_before_it_is_sent() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(admin.url()).getPort())) {
            socket.getOutputStream()
                    .write("POST /signin HTTP/1.1\r\nHost: localhost\r\nContent-Length: 900000000\r\n\r\n"
                            .getBytes(UTF_8));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                    .startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void events_tell_of_ones_own_jobs_only_and_end_when_the_user_is_removed() throws Exception {
        RunningServer zoe = admin.as("zoe", "user");
        Iterator<String> lines = HttpClient.newHttpClient()
                .send(zoe.request("/api/events").build(), HttpResponse.BodyHandlers.ofLines())
                .body()
                .iterator();
        assertThat(lines.next()).isEqualTo("event:reset");

        admin.awaitState(admin.queue(Homes.TINY), "done");
        zoe.awaitState(zoe.queue(Homes.TINY), "done");
        List<String> heard = new ArrayList<>();
        while (!heard.contains("event:spool")) {
            heard.add(lines.next());
        }
        admin.post("/api/users/zoe/remove").ok();
        lines.forEachRemaining(heard::add);

        assertThat(String.join("\n", heard))
                .contains("event:job", "\"state\":\"done\"", "zoe")
                .doesNotContain("admin");
    }

    @Test
    void with_tls_set_the_server_speaks_https_and_the_commands_trust_it(@TempDir Path folder) {
        String openssl = DebianPackages.program("openssl", "openssl").toString();
        for (String name : List.of("own", "other")) {
            Program.run(
                            new ProcessBuilder(
                                            openssl,
                                            "req",
                                            "-x509",
                                            "-newkey",
                                            "ec",
                                            "-pkeyopt",
                                            "ec_paramgen_curve:P-256",
                                            "-nodes",
                                            "-subj",
                                            "/CN=reports.example",
                                            "-keyout",
                                            name + ".key",
                                            "-out",
                                            name + ".pem")
                                    .directory(folder.toFile()),
                            "")
                    .ok();
        }
        Homes home = Homes.usual(folder, 1).write("rapgen.yaml", "tls: {certificate: own.pem, key: other.key}");
        assertThat(home.rapgen("serve", "--port", 0).failedWith(2)).contains("the key is not the certificate's");

        try (RunningServer server =
                RunningServer.on(home.write("rapgen.yaml", "tls: {certificate: own.pem, key: own.key}"))) {
            assertThat(server.url()).startsWith("https://");
            assertThat(home.rapgen("queue", Homes.TINY, "--wait").ok()).contains("is done");
            assertThat(home.rapgen("jobs", "--certificate", folder.resolve("other.pem"))
                            .failedWith(1))
                    .contains("no secure connection");
        }
    }
}
