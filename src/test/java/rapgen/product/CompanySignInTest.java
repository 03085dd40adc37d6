package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A server with no passwords, beside a real provider and behind nginx, which connects from 127.0.0.3. */
class CompanySignInTest {
    private static OpenIdProvider provider;
    private static RunningServer server;
    private static Process nginx;
    private static String throughProxy;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        provider = new OpenIdProvider(Files.createDirectory(folder.resolve("provider")));
        server = RunningServer.on(
                Homes.usual(folder.resolve("home"), 1).write("rapgen.yaml", """
                trusted-proxies: 127.0.0.3
                sign-in:
                  issuer: %s
                  client-id: rapgen
                  client-secret: client-secret
                  passwords: false
                  roles: {night shift: "operator:01", staff: user}
                """.formatted(provider.issuer())));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        throughProxy = "http://127.0.0.1:" + port;
        Path settings = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http {
                  access_log off; client_body_temp_path t1; proxy_temp_path t2;
                  fastcgi_temp_path t3; uwsgi_temp_path t4; scgi_temp_path t5;
                  server {
                    listen 127.0.0.1:%d;
                    location / {
                      proxy_pass %s;
                      proxy_bind 127.0.0.3;
                      proxy_http_version 1.1;
                      proxy_set_header Host $http_host;
                      proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
                      proxy_set_header X-Forwarded-Proto https;
                    }
                  }
                }
                """.formatted(port, server.url()));
        nginx = new ProcessBuilder(
                        DebianPackages.program("nginx", "nginx").toString(),
                        "-e",
                        "stderr",
                        "-p",
                        folder.toString(),
                        "-c",
                        settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("nginx.log").toFile())
                .start();
        RunningServer.soon().ignoreExceptions().untilAsserted(() -> new Socket("127.0.0.1", port).close());
    }

    @AfterAll
    static void stop() throws Exception {
        nginx.destroyForcibly().waitFor();
        server.close();
        provider.close();
    }

    private static void signIn(Browser browser, String subject, String name, String... groups) {
        OpenIdProvider.ACCOUNTS.put(subject, new OpenIdProvider.Account(name, List.of(groups)));
        browser.forgetCookies()
                .open("/account")
                .press("main", "Sign in with your company account")
                .fill("#username", subject)
                .fill("#password", "secret")
                .press("form", "Sign in");
    }

    @Test
    void people_get_the_roles_of_their_groups_and_a_name_makes_nobody_someone_else() {
        try (Browser browser = new Browser(server)) {
            assertThat(browser.open("/signin").faults()).isEmpty();
            signIn(browser, "1001", "Ida", "night shift", "canteen");
            browser.sees("main", "ida", "operator:01");

            signIn(browser, "1002", "admin", "staff");
            browser.sees("main", "admin-2").open("/users").sees("main", "needs the role administrator");

            signIn(browser, "1001", "ida.married", "staff");
            browser.sees("main", "ida");
            assertThat(server.items("/api/users"))
                    .extracting(user -> user.path("name").asString() + " "
                            + user.path("roles").asString())
                    .contains("admin administrator", "admin-2 user", "ida user")
                    .noneMatch(user -> user.contains("married"));
            server.post("/api/users/ida/password", "{'password': 'a long password'}")
                    .problem(409);

            server.post("/api/tokens", "{'user': 'ida'}").ok();
            signIn(browser, "1001", "ida", "canteen");
            browser.sees("main", "None of your groups has a role");
            assertThat(server.items("/api/tokens")).isEmpty();
        }
    }

    @Test
    void an_answer_to_another_browsers_request_signs_nobody_in() {
        RunningServer.Answer begun =
                RunningServer.send(HttpRequest.newBuilder(URI.create(server.url() + "/signin/provider")));
        String cookie = begun.headers().allValues("Set-Cookie").stream()
                .filter(each -> each.startsWith("rapgen-sign-in="))
                .findFirst()
                .orElseThrow()
                .replaceFirst(";.*", "");
        String state = begun.headers().firstValue("Location").orElseThrow().replaceFirst(".*state=(\\w+).*", "$1");

        for (List<String> answer : List.of(List.of("a=b", state), List.of(cookie, "other"), List.of(cookie, state))) {
            RunningServer.Answer page = RunningServer.send(HttpRequest.newBuilder(
                            URI.create(server.url() + "/signin/provider/callback?code=made-up&state=" + answer.get(1)))
                    .header("Cookie", answer.get(0)));

            assertThat(page.status()).isEqualTo(401);
            assertThat(page.headers().allValues("Set-Cookie")).noneMatch(each -> each.startsWith("rapgen-session"));
        }
        assertThat(server.log()).contains("invalid_state_parameter", "invalid_grant");
    }

    @Test
    void with_passwords_off_a_right_one_is_refused_and_tokens_still_work() {
        server.post("/api/users", "{'name': 'lena', 'password': 'a long password'}")
                .ok();

        RunningServer.Answer page = RunningServer.send(server.request("/signin")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("name=lena&password=a+long+password")));

        assertThat(page.status()).isEqualTo(403);
        assertThat(page.text()).contains("turned off").doesNotContain("type=\"password\"");
    }

    @Test
    void only_the_proxy_is_believed_about_address_and_scheme() {
        for (String way : List.of(throughProxy, server.url())) {
            String link = server.post("/api/users/admin/link").ok().path("path").asString();

            RunningServer.Answer entered = RunningServer.send(HttpRequest.newBuilder(URI.create(way + link))
                    .header("X-Forwarded-For", "203.0.113.9")
                    .header("X-Forwarded-Proto", "https"));

            assertThat(entered.headers().allValues("Set-Cookie"))
                    .filteredOn(cookie -> cookie.startsWith("rapgen-session"))
                    .singleElement()
                    .satisfies(cookie -> assertThat(cookie.contains("Secure")).isEqualTo(way.equals(throughProxy)));
            assertThat(server.items("/api/audit"))
                    .filteredOn(line -> line.toString().contains("signed in by a link"))
                    .isNotEmpty()
                    .allSatisfy(
                            line -> assertThat(line.path("address").asString()).isEqualTo("127.0.0.1"));
        }
    }

    @Test
    @Timeout(60)
    void events_come_through_the_proxy_as_they_happen_and_end_with_their_user() throws Exception {
        RunningServer otto = server.as("otto", "operator");
        HttpRequest follow = HttpRequest.newBuilder(URI.create(throughProxy + "/api/events"))
                .header("Authorization", "Bearer " + otto.token())
                .build();
        try (BufferedReader events = new BufferedReader(new InputStreamReader(HttpClient.newHttpClient()
                .send(follow, HttpResponse.BodyHandlers.ofInputStream())
                .body()))) {
            assertThat(events.readLine()).contains("reset");
            long seen = server.queue(Homes.TINY);
            assertThat(events.lines().anyMatch(line -> line.contains("\"id\":" + seen + ",")))
                    .isTrue();
            server.awaitState(seen, "done");

            server.post("/api/users/otto/remove").ok();
            server.queue(Homes.TINY, "'priority': 7");

            assertThat(events.lines()).noneMatch(line -> line.contains("\"priority\":7"));
        }
    }
}
