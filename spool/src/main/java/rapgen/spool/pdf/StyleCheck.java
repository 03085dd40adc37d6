package rapgen.spool.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rapgen.config.style.Style;
import rapgen.config.style.StyleFile;
import rapgen.problem.RunFailure;
import rapgen.spool.drawing.TrueType;

/** Tries a style's fonts, logo and stationery. */
public final class StyleCheck {
    private StyleCheck() {}

    /** The cause for each file that cannot be used. */
    public static List<String> problems(Style style) {
        List<String> problems = new ArrayList<>();
        Style.Fonts fonts = style.fonts();
        check(Stream.of(fonts.regular(), fonts.bold()), TrueType::of, problems);
        check(fonts.fallbacks().stream(), TrueType::of, problems);
        check(Stream.of(style.stationery().first(), style.stationery().rest()), Artwork::of, problems);
        check(Stream.ofNullable(style.logo()).map(Style.Logo::file), StyleCheck::logo, problems);
        return problems;
    }

    /** A web page and a mail show the logo too. */
    private static void logo(StyleFile file) {
        if (Artwork.of(file).isPdf()) {
            throw new RunFailure("the logo " + file.name() + " is a PDF. Save it as a PNG or a JPEG.");
        }
    }

    private static void check(Stream<StyleFile> files, Consumer<StyleFile> reader, List<String> problems) {
        files.filter(Objects::nonNull).distinct().forEach(file -> {
            try {
                reader.accept(file);
            } catch (RunFailure e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        });
    }
}
