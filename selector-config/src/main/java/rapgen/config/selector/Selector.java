package rapgen.config.selector;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.Language;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;

/**
 * One menu.
 *
 * @param language null for that of the system of its first program
 */
public record Selector(
        String name, String heading, @Nullable Language language, List<SelectorEntry> entries) {

    /** The selector that is shown first, if a home has it. */
    public static final String MAIN = "MAIN";

    static final String NAME = "[A-Za-z][A-Za-z0-9_-]{0,39}";

    private static final int MOST_ENTRIES = 99;
    private static final List<String> KEYS = List.of("heading", "language", "param1", "param2", "entries");

    public static Selector parse(String name, String path, String text) {
        Section root = YamlFile.parse(path, text, KEYS);
        PassedParameters passed = PassedParameters.read(root);
        Selector selector = new Selector(
                name,
                root.optional("heading", Entry::text).orElse(name),
                root.optional("language", entry -> entry.parsed(Language::parse))
                        .orElse(null),
                root.list("entries", entry -> SelectorEntry.read(entry, passed)));
        if (selector.entries.size() > MOST_ENTRIES) {
            root.problems()
                    .add(
                            root.placeOf("entries"),
                            "a selector has at most " + MOST_ENTRIES
                                    + " entries. Move some to a selector of their own.");
        }
        root.problems().throwIfAny();
        return selector;
    }
}
