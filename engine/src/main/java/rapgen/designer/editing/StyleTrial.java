package rapgen.designer.editing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.home.Home;
import rapgen.config.style.Style;
import rapgen.config.style.StyleFile;
import rapgen.config.style.Styles;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.spool.pdf.StyleCheck;

/** Reads styles, and tries their fonts, logos and stationery. */
public final class StyleTrial {
    private StyleTrial() {}

    /** What a file is to a style. It is spelled as the key that names it. */
    public enum Purpose {
        FONT,
        LOGO,
        STATIONERY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Of all styles, as the given texts define them. A faulty file is told at the style that names it. */
    public static List<Problem> problems(Home home, DefinitionTexts texts) {
        Styles styles = new Styles(texts, home.folder());
        Problems problems = new Problems();
        for (String path : styles.paths()) {
            problems.check(() -> {
                Style style = styles.at(path);
                Section root = YamlFile.parseOpen(path, texts.read(path).orElse(""));
                Stream.of(Purpose.values())
                        .filter(purpose -> root.has(purpose.toString()))
                        .forEach(purpose -> causes(purpose, style.fonts(), style.logo(), style.stationery())
                                .forEach(cause -> problems.add(root.placeOf(purpose.toString()), cause)));
            });
        }
        return problems.all();
    }

    /** Why a file cannot serve a purpose. */
    public static List<String> causes(StyleFile file, Purpose purpose) {
        return causes(
                purpose,
                new Style.Fonts(file, null, List.of(), Style.TYPESET.fonts().size()),
                new Style.Logo(file, Style.MM),
                new Style.Stationery(file, null));
    }

    private static List<String> causes(
            Purpose purpose, Style.Fonts fonts, Style.@Nullable Logo logo, Style.Stationery stationery) {
        Style usual = Style.TYPESET;
        return StyleCheck.problems(new Style(
                usual.name(),
                true,
                usual.page(),
                usual.colors(),
                purpose == Purpose.FONT ? fonts : usual.fonts(),
                purpose == Purpose.LOGO ? logo : null,
                purpose == Purpose.STATIONERY ? stationery : usual.stationery(),
                usual.sender(),
                usual.footer(),
                usual.envelope(),
                null));
    }
}
