package rapgen.product;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A NUL is refused wherever it stands, on H2 too, which could store it. */
class NulInRequestTest {
    private final RunningServer server = SharedServer.SERVER;

    @Test
    void in_a_path_or_a_query() {
        assertThat(server.get("/api/schedules/a%00b").status()).isEqualTo(400);
        assertThat(server.get("/api/spool?printer=a%00b").problem(400))
                .isEqualTo("the value of \"printer\" holds a NUL character. Remove it.");
        assertThat(server.get("/api/jobs?a%00b=1").problem(400)).contains("NUL");
    }

    @Test
    void in_a_form_which_gets_a_page_for_an_answer() {
        RunningServer.Answer answer = RunningServer.send(server.request("/signin")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("name=a%00b&password=secret")));

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.text()).contains("<html", "NUL character");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /api/tokens | {'label': 'a\\u0000b'}                            | the value of "label" holds a NUL
            /api/jobs   | {'code': '090101', 'passwords': ['a', '\\u0000']} | the value of "passwords" holds a NUL
            /api/jobs   | {'code': '090101', 'data': {'\\u0000': 'a'}}      | the request holds a NUL
            """)
    void in_json_at_any_depth(String path, String json, String problem) {
        assertThat(server.post(path, json).problem(400)).startsWith(problem);
    }

    @Test
    void in_json_unescaped_but_not_in_text_that_only_looks_like_the_escape() {
        assertThat(server.post("/api/tokens", "{'label': 'a\0b'}").status()).isEqualTo(400);
        assertThat(server.post("/api/tokens", "{'label': '\\\\u0000'}")
                        .ok()
                        .path("label")
                        .asString())
                .isEqualTo("\\" + "u0000");
    }

    /** Java's own client will not send one. */
    @Test
    void in_a_header() throws IOException {
        URI address = URI.create(server.url());
        String body = "{\"code\": \"090101\"}";
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(String.join(
                                    "\r\n",
                                    "POST /api/jobs HTTP/1.0",
                                    "Authorization: Bearer " + server.token(),
                                    "Idempotency-Key: a\0b",
                                    "Content-Type: application/json",
                                    "Content-Length: " + body.length(),
                                    "",
                                    body)
                            .getBytes(ISO_8859_1));

            assertThat(new String(socket.getInputStream().readAllBytes(), ISO_8859_1))
                    .startsWith("HTTP/1.1 400")
                    .contains("remove control characters");
        }
    }

    @Test
    void a_query_that_is_not_utf8_is_refused_as_well() {
        assertThat(server.get("/api/spool?printer=%C0%80").problem(400)).contains("UTF-8");
    }

    @Test
    void a_form_in_chunks_and_headers_that_are_too_large_are_refused_with_their_limits() {
        byte[] form = ("name=" + "a".repeat(3 << 20)).getBytes(ISO_8859_1);
        for (String route : List.of("/signin", "/api/design/check")) {
            assertThat(RunningServer.send(HttpRequest.newBuilder(URI.create(server.url() + route))
                                    .header("Content-Type", "application/x-www-form-urlencoded")
                                    .POST(HttpRequest.BodyPublishers.ofInputStream(
                                            () -> new ByteArrayInputStream(form))))
                            .problem(413))
                    .contains("3 MB");
        }
        assertThat(RunningServer.send(server.request("/api/jobs").header("Cookie", "a".repeat(17_000)))
                        .problem(431))
                .contains("16 KB");
    }
}
