package rapgen.ops.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a server. A refusal becomes a {@link WrongCall} or a {@link RunFailure} with the server's own words. */
public final class ServerClient {
    private static final JsonMapper JSON = JsonMapper.builder().build();
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    private static final Duration TO_ANSWER = Duration.ofMinutes(10);

    private final String url;
    private final String token;
    private final @Nullable Path certificate;

    /** The server does not answer, or cannot just now. Asking again later may work. */
    public static final class Away extends RunFailure {
        Away(String message) {
            super(message);
        }
    }

    /** The server wants a password for a report or a selector entry. */
    public static final class PasswordWanted extends WrongCall {

        private final boolean wrong;

        PasswordWanted(String message, boolean wrong) {
            super(message);
            this.wrong = wrong;
        }

        /** Whether one that was given is wrong. */
        public boolean isWrong() {
            return wrong;
        }
    }

    /** Over HTTPS it trusts the certificate in the file, if there is one, and else those that Java trusts. */
    public ServerClient(String url, String token, @Nullable Path certificate) {
        this.certificate = certificate;
        if (!url.matches("https?://[\\w.:\\[\\]-]+(/[\\w./-]*)?")) {
            throw new WrongCall(Wording.quote(url) + " is not a server's address. Write it as http://127.0.0.1:8870.");
        }
        if (!token.matches("[!-~]+")) {
            throw new WrongCall("a token has no spaces, and only ASCII characters.");
        }
        this.url = url.replaceFirst("/$", "");
        this.token = token;
    }

    public String url() {
        return url;
    }

    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public JsonNode get(String path) {
        return json("GET", path, null, Map.of());
    }

    public JsonNode post(String path, Object body) {
        return post(path, body, Map.of());
    }

    public JsonNode post(String path, Object body, Map<String, String> headers) {
        return json("POST", path, body, headers);
    }

    /** The body of an answer, to be read and closed by the caller. */
    public InputStream open(String method, String path) {
        try {
            return call(method, path, null, Map.of());
        } catch (IOException e) {
            throw away(e);
        }
    }

    private JsonNode json(String method, String path, @Nullable Object body, Map<String, String> headers) {
        try (InputStream in = call(method, path, body, headers)) {
            return JSON.readTree(in.readAllBytes());
        } catch (IOException e) {
            throw away(e);
        } catch (JacksonException e) {
            throw new RunFailure(url + " does not answer as a rapgen server does.", e);
        }
    }

    /** Not java.net.http, which takes several times as long to start. */
    private InputStream call(String method, String path, @Nullable Object body, Map<String, String> headers)
            throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + path).toURL().openConnection();
        if (certificate != null && connection instanceof HttpsURLConnection secure) {
            KnownCertificate.trust(certificate, secure);
        }
        connection.setRequestMethod(method);
        connection.setConnectTimeout((int) TO_CONNECT.toMillis());
        connection.setReadTimeout((int) TO_ANSWER.toMillis());
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Authorization", "Bearer " + token);
        connection.setRequestProperty("Accept", "*/*");
        headers.forEach(connection::setRequestProperty);
        if (body != null) {
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(JSON.writeValueAsBytes(body));
            }
        }
        int status = connection.getResponseCode();
        if (status < HttpURLConnection.HTTP_MULT_CHOICE) {
            return connection.getInputStream();
        }
        JsonNode problem = problem(connection);
        String detail = problem.path("detail").stringValueOpt().orElse(url + " answered with status " + status + ".");
        throw switch (status) {
            case HttpURLConnection.HTTP_UNAUTHORIZED ->
                new RunFailure("the server at " + url
                        + " does not know this token. Name the server's var folder with --var, or give --token.");
            case HttpURLConnection.HTTP_BAD_REQUEST,
                    HttpURLConnection.HTTP_NOT_FOUND,
                    HttpURLConnection.HTTP_ENTITY_TOO_LARGE -> new WrongCall(detail);
            case HttpURLConnection.HTTP_FORBIDDEN ->
                problem.has("password")
                        ? new PasswordWanted(
                                detail, problem.path("password").asString().equals("wrong"))
                        : new WrongCall(detail);
            case HttpURLConnection.HTTP_UNAVAILABLE -> new Away(detail);
            default -> new RunFailure(detail);
        };
    }

    private static JsonNode problem(HttpURLConnection connection) throws IOException {
        try (InputStream in = connection.getErrorStream()) {
            return in == null ? JSON.missingNode() : JSON.readTree(in.readAllBytes());
        } catch (JacksonException notAProblemDetail) {
            return JSON.missingNode();
        }
    }

    /** An answer as the record that the server made it from. */
    public static <T> T as(Class<T> type, JsonNode answer) {
        return JSON.treeToValue(answer, type);
    }

    private RunFailure away(IOException cause) {
        if (cause instanceof SSLException) {
            return new RunFailure("no secure connection to " + url
                    + ": it does not speak HTTPS, or its certificate is not trusted. Name that with --certificate.");
        }
        return new Away("no server answers at " + url + " (" + RunFailure.reason(cause)
                + "). Start one with \"rapgen serve\", or name one with --server.");
    }
}
