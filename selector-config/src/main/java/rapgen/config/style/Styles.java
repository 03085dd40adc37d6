package rapgen.config.style;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.problem.Place;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * The styles of a home: the two that are built in, and one for each {@code styles/NAME.yaml}. Names ignore case.
 *
 * <pre>{@code
 * Style style = home.styles().named("letterhead");
 * }</pre>
 */
public final class Styles {
    public static final String FOLDER = "styles";
    public static final String NAME = "[A-Za-z0-9][A-Za-z0-9_-]{0,39}";
    public static final String NAME_RULE = "up to 40 letters, digits, - and _";

    private static final List<Style> BUILT_IN = List.of(Style.PLAIN, Style.TYPESET);
    private static final String ENDING = "(?i)\\.ya?ml$";

    private final Texts texts;
    private final StyleFolder folder;

    /** Where the definitions are read from. Paths are relative to the home. */
    public interface Texts {
        Optional<String> read(String path);

        List<String> list(String folder);
    }

    /** @param home the folder whose {@code styles} has the fonts, pictures and PDFs */
    public Styles(Texts texts, Path home) {
        this.texts = texts;
        this.folder = new StyleFolder(home.resolve(FOLDER));
    }

    /** The value of a key {@code style}. Whether there is such a style is found out when it is used. */
    public static String nameIn(Entry entry) {
        return entry.matching(NAME, "a style's name: " + NAME_RULE);
    }

    public static Optional<Style> builtIn(String name) {
        return BUILT_IN.stream()
                .filter(style -> style.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The name of the style that a definition's path or file name stands for. */
    public static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst(ENDING, "");
    }

    public StyleFolder folder() {
        return folder;
    }

    /** Those that can be chosen, the built-in ones first. */
    public List<String> names() {
        return Stream.concat(
                        BUILT_IN.stream().map(Style::name),
                        paths().stream()
                                .map(Styles::nameOf)
                                .filter(name ->
                                        name.matches(NAME) && builtIn(name).isEmpty()))
                .distinct()
                .toList();
    }

    /** Every definition in the folder, also one that is wrongly named. */
    public List<String> paths() {
        return texts.list(FOLDER).stream()
                .filter(file -> !nameOf(file).equals(file))
                .map(file -> FOLDER + "/" + file)
                .toList();
    }

    /** Throws {@link WrongCall} if there is none, and {@link rapgen.problem.DefinitionException} if it is broken. */
    public Style named(String name) {
        return named(name, List.of());
    }

    /** Throws {@link WrongCall} if there is none. It does not read the style. */
    public void require(String name) {
        if (builtIn(name).isEmpty()) {
            pathOf(name);
        }
    }

    /** The style that one of {@link #paths} defines. */
    public Style at(String path) {
        String name = nameOf(path);
        if (builtIn(name).isPresent()) {
            throw Place.startOf(path)
                    .problem("the style " + name.toLowerCase(Locale.ROOT)
                            + " is built in. Give the file another name, and say \"based-on: "
                            + name.toLowerCase(Locale.ROOT) + "\" in it.");
        }
        if (!name.matches(NAME)) {
            throw Place.startOf(path).problem("a style's file is named by " + NAME_RULE + ": letterhead.yaml.");
        }
        return named(name);
    }

    /** Of a style that is not built in. */
    public String pathOf(String name) {
        List<String> found = paths().stream()
                .filter(path -> nameOf(path).equalsIgnoreCase(name) && name.matches(NAME))
                .toList();
        if (found.isEmpty()) {
            throw new WrongCall("there is no style " + Wording.quote(name) + "." + Wording.suggest(name, names()));
        }
        if (found.size() > 1) {
            throw Place.startOf(found.get(1))
                    .problem("this defines the same as " + found.get(0) + ". Remove or rename one.");
        }
        return found.get(0);
    }

    /** {@code above} has the styles that wait for this one as their base. */
    private Style named(String name, List<String> above) {
        Optional<Style> builtIn = builtIn(name);
        if (builtIn.isPresent()) {
            return builtIn.get();
        }
        String path = pathOf(name);
        Section root = StyleReader.parse(
                path,
                texts.read(path).orElseThrow(() -> Place.startOf(path).problem("is not a file that can be read.")));
        List<String> chain = new ArrayList<>(above);
        chain.add(nameOf(path));
        Style base = root.optional("based-on", entry -> base(entry, chain)).orElse(Style.TYPESET);
        return new StyleReader(root, base, folder).read(nameOf(path));
    }

    private Style base(Entry entry, List<String> chain) {
        String name = nameIn(entry);
        if (chain.stream().anyMatch(name::equalsIgnoreCase)) {
            throw entry.problem("a style cannot be based on itself: " + String.join(", ", chain) + ", " + name
                    + ". Base one of them on typeset.");
        }
        try {
            return named(name, chain);
        } catch (WrongCall e) {
            throw entry.problem(String.valueOf(e.getMessage()));
        }
    }
}
