package rapgen.config.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.Wording;

/** DMS.TEXT: a home's files {@code texts/CODE.yaml}, each of which changes a language's texts or adds a language. */
public final class Languages {

    public static final String FOLDER = "texts";

    private static final List<String> KEYS =
            List.of("based-on", "suffix", "decimal", "thousands", "day-first", "texts");
    private static final Pattern PLACE = Pattern.compile("\\{[0-9]}");

    private final Function<String, Optional<String>> home;

    /** The function reads a path of the home. */
    public Languages(Function<String, Optional<String>> home) {
        this.home = home;
    }

    public static String file(String code) {
        return FOLDER + "/" + code + ".yaml";
    }

    /** The language that a file in the folder is about, if it is named as it should be. */
    public static Optional<String> codeOf(String fileName) {
        return Arrays.stream(Locale.getISOLanguages())
                .filter(code -> fileName.equals(code + ".yaml"))
                .findFirst();
    }

    /** The codes of the shipped languages, and of those that the files with these names add. */
    public static List<String> codes(List<String> fileNames) {
        return Stream.concat(
                        Language.values().stream().map(Language::code),
                        fileNames.stream().flatMap(name -> codeOf(name).stream()))
                .distinct()
                .toList();
    }

    /** A language with the home's texts. Throws {@link IllegalArgumentException} with a message for users if there is none. */
    public Language named(String name) {
        Language plain = Language.parse(name);
        Optional<String> text = home.apply(file(plain.code()));
        if (text.isEmpty() && !Language.values().contains(plain)) {
            throw new IllegalArgumentException("language must be en, da or de, not " + Wording.quote(name)
                    + ". To add it, use function 92 or write " + file(plain.code()) + ".");
        }
        return text.map(written -> parse(plain.code(), written)).orElse(plain);
    }

    /** What a file's language is where the file says nothing. */
    public static Language base(String code, String text) {
        return base(code, YamlFile.parse(file(code), text, KEYS));
    }

    public static Language parse(String code, String text) {
        Section root = YamlFile.parse(file(code), text, KEYS);
        Language base = base(code, root);
        Map<String, String> texts = new HashMap<>(base.texts());
        root.optional("texts", entry -> entry.section(Language.keys()))
                .ifPresent(own -> own.entries()
                        .keySet()
                        .forEach(key -> own.optional(key, entry -> text(key, entry))
                                .ifPresent(found -> texts.put(key, found))));
        Language language = new Language(
                code,
                root.optional("suffix", entry -> entry.matching("[A-Z]?", "one capital letter, or empty"))
                        .orElse(base.suffix()),
                root.optional(
                                "decimal",
                                entry -> entry.matching("[.,]", "a point or a comma")
                                        .charAt(0))
                        .orElse(base.decimalMark()),
                root.optional(
                                "thousands",
                                entry -> entry.matching("[.,' ]", "a point, a comma, an apostrophe or a space")
                                        .charAt(0))
                        .orElse(base.thousandsMark()),
                root.optional("day-first", Entry::flag).orElse(base.dayFirst()),
                texts);
        if (language.decimalMark() == language.thousandsMark()) {
            root.problems()
                    .add(
                            root.placeOf(root.has("decimal") ? "decimal" : "thousands"),
                            "\"decimal\" and \"thousands\" must differ. Set both.");
        }
        root.problems().throwIfAny();
        return language;
    }

    private static Language base(String code, Section root) {
        return root.optional("based-on", entry -> Language.parse(entry.oneOf(codes(List.of()))))
                .orElseGet(() -> Language.parse(code))
                .renamed(code);
    }

    private static String text(String key, Entry entry) {
        if (key.equals(SelectorPhrase.YES.key())) {
            return entry.matching("[A-LOPRT-Z]", "one capital letter other than M, N, Q and S");
        }
        String text = entry.matching("[^\\p{Cc}\\p{Zl}\\p{Zp}]{1,200}", "one line of 1 to 200 characters");
        String english = Language.ENGLISH.text(key);
        for (Matcher place = PLACE.matcher(text); place.find(); ) {
            if (!english.contains(place.group())) {
                throw entry.problem(key + " has no value for " + place.group() + ". In English it is "
                        + Wording.quote(english) + ".");
            }
        }
        return text;
    }
}
