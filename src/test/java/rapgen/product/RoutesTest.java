package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import tools.jackson.databind.JsonNode;

/** Tries every route with every role and with none. */
class RoutesTest {

    /** What each user's roles amount to, in the words of routes.txt. */
    private static final Map<String, Set<String>> RIGHTS = Map.of(
            "user:01", Set.of("user"),
            "designer:01", Set.of("user", "designer"),
            "designer", Set.of("user", "designer", "designer*"),
            "operator:01", Set.of("user", "operator"),
            "operator", Set.of("user", "operator", "operator*"),
            "administrator:01", Set.of("user", "operator", "designer", "administrator"),
            "administrator",
                    Set.of(
                            "user",
                            "operator",
                            "operator*",
                            "designer",
                            "designer*",
                            "administrator",
                            "administrator*"));

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Route(String needs, String method, String path) {
        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    private static List<Route> routes() throws IOException {
        return Files.readAllLines(Program.CHECKOUT.resolve("src/test/resources/routes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +"))
                .map(words -> new Route(words[0], words[1], words[2]))
                .toList();
    }

    @Test
    void the_list_of_routes_is_whole() throws IOException {
        List<String> mapped = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter().importPackages("rapgen.ops")) {
            RequestMapping outer = type.reflect().getAnnotation(RequestMapping.class);
            for (var method : type.reflect().getDeclaredMethods()) {
                RequestMapping mapping = AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class);
                for (String path : mapping == null
                        ? new String[0]
                        : mapping.path().length == 0 ? new String[] {""} : mapping.path()) {
                    mapped.add(mapping.method()[0] + " " + (outer == null ? "" : outer.value()[0]) + path);
                }
            }
        }

        assertThat(routes().stream()
                        .map(Route::toString)
                        .filter(route -> !route.matches("GET /(assets|actuator|api/openapi).*")))
                .containsExactlyInAnyOrderElementsOf(mapped);
    }

    @Test
    void openapi_describes_every_route_of_the_api() throws IOException {
        JsonNode paths = SharedServer.SERVER.get("/api/openapi").ok().path("paths");

        assertThat(routes())
                .filteredOn(route -> route.path().matches("/api/(?!openapi).*"))
                .hasSizeGreaterThan(50)
                .allSatisfy(route -> {
                    JsonNode operation = paths.path(route.path().replaceAll(":[^}]*", ""))
                            .path(route.method().toLowerCase(Locale.ROOT));
                    assertThat(operation.path("summary").asString(""))
                            .as("%s", route)
                            .isNotBlank();
                    assertThat(operation.path("description").asString())
                            .contains(route.needs().replace("*", " in all systems") + ".");
                });
    }

    @TestFactory
    Stream<DynamicTest> each_route_lets_in_those_with_its_role_and_no_others() throws IOException {
        Map<String, String> tokens = RIGHTS.keySet().stream()
                .collect(Collectors.toMap(
                        roles -> roles,
                        roles -> SharedServer.SERVER
                                .as("any-" + roles.replace(':', '-'), roles)
                                .token()));
        return routes().stream()
                .map(route -> DynamicTest.dynamicTest(route.toString(), () -> {
                    for (String roles : route.needs().equals("anyone") ? Set.<String>of() : tokens.keySet()) {
                        String answer = call(route, tokens.get(roles));
                        if (RIGHTS.get(roles).contains(route.needs())) {
                            assertThat(answer)
                                    .as(roles)
                                    .doesNotStartWith("5")
                                    .doesNotStartWith("401")
                                    .doesNotContain("needs the role", "/signin?");
                        } else {
                            assertThat(answer).as(roles).startsWith("403").contains("needs the role");
                        }
                    }
                    for (String token : Arrays.asList(null, "0".repeat(64))) {
                        if (route.needs().equals("anyone")) {
                            assertThat(call(route, token)).doesNotStartWith("5").doesNotStartWith("302");
                        } else {
                            assertThat(call(route, token))
                                    .matches("(?s)401 .*|302 /signin.*|403 .*from another site.*");
                        }
                    }
                }));
    }

    /** The status, and the address or the text that came with it. What the path names does not exist, so nothing changes. */
    private static String call(Route route, String token) throws IOException, InterruptedException {
        String path = route.path()
                .replaceAll("\\{action:\\w+\\|(\\w+)}", "$1")
                .replace("{system}", "01")
                .replaceAll("\\{(id|number|unit)}", "999999")
                .replaceAll("\\{\\w+}", "nothing");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(SharedServer.SERVER.url() + path))
                .header("Content-Type", "application/json")
                .method(
                        route.method(),
                        route.method().equals("GET")
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString("{}"));
        HttpResponse<InputStream> answer = HTTP.send(
                (token == null ? request : request.header("Authorization", "Bearer " + token)).build(),
                HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = answer.body()) {
            return answer.statusCode() + " "
                    + (answer.statusCode() >= 400
                            ? new String(body.readAllBytes(), UTF_8)
                            : answer.headers().firstValue("Location").orElse(""));
        }
    }
}
