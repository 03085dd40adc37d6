package rapgen.ops.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import rapgen.problem.NotFound;
import rapgen.problem.Wording;

/** The files of the folder {@code docs}. A page keeps its file's name, so the links between them need no change. */
public final class Manual {
    private static final String FOLDER = "rapgen/manual/";
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> adapt(tag, attributes))
            .build();

    /** A page's file and its first heading. */
    public record Chapter(String file, String title) {}

    private Manual() {}

    /** By title. */
    static List<Chapter> chapters() {
        try {
            return Arrays.stream(new PathMatchingResourcePatternResolver().getResources("classpath:" + FOLDER + "*.md"))
                    .map(Resource::getFilename)
                    .filter(Objects::nonNull)
                    .map(file -> new Chapter(file, title(file)))
                    .sorted(Comparator.comparing(Chapter::title))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String title(String file) {
        return text(file).lines().findFirst().orElse("").replaceFirst("^# ", "");
    }

    static String html(String file) {
        return render(text(file));
    }

    static String render(String markdown) {
        return RENDERER.render(PARSER.parse(markdown));
    }

    static byte[] bytes(String file) {
        try (InputStream in =
                file.matches("[\\w-]+\\.(md|png)") ? Manual.class.getResourceAsStream("/" + FOLDER + file) : null) {
            if (in == null) {
                throw new NotFound("the manual has no " + Wording.quote(file) + ".");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(String file) {
        return new String(bytes(file), UTF_8);
    }

    private static void adapt(String tag, Map<String, String> attributes) {
        // What scrolls must be within reach of the keyboard.
        if (tag.equals("pre") || tag.equals("table")) {
            attributes.put("tabindex", "0");
        }
        // The rest of the checkout is not in the jar.
        if (tag.equals("a")
                && !attributes.getOrDefault("href", "").matches("https?://.*|([\\w-]+\\.(md|png))?(#.*)?")) {
            attributes.remove("href");
        }
    }
}
