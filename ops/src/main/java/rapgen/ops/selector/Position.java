package rapgen.ops.selector;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.problem.WrongCall;

/** Where someone stands: a selector, and the entries chosen from there. */
public record Position(String selector, List<Integer> path) {

    private static final int DEEPEST = 30;

    public Position {
        if (path.size() > DEEPEST) {
            throw new WrongCall("selectors go at most " + DEEPEST + " deep.");
        }
        selector = selector.toUpperCase(Locale.ROOT);
    }

    /** The path is entry numbers with dots between, as in 2.13. */
    public static Position of(String selector, @Nullable String path) {
        if (path == null || path.isEmpty()) {
            return new Position(selector, List.of());
        }
        if (!path.matches("[0-9]{1,3}(\\.[0-9]{1,3}){0,99}")) {
            throw new WrongCall("a path is entry numbers with dots between, such as 2.13.");
        }
        return new Position(
                selector,
                Arrays.stream(path.split("\\.", -1)).map(Integer::valueOf).toList());
    }

    public Position down(int entry) {
        return new Position(
                selector, Stream.concat(path.stream(), Stream.of(entry)).toList());
    }

    public Position up() {
        return new Position(selector, path.subList(0, Math.max(0, path.size() - 1)));
    }

    public String pathText() {
        return path.stream().map(String::valueOf).collect(Collectors.joining("."));
    }

    /** Its page. */
    public String address() {
        return "/selector/" + URLEncoder.encode(selector, UTF_8) + (path.isEmpty() ? "" : "?path=" + pathText());
    }
}
