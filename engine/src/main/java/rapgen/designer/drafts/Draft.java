package rapgen.designer.drafts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.config.home.DefinitionTexts;
import rapgen.designer.yaml.YamlText;

/**
 * A definition's text while someone works on it.
 *
 * @param version that of the file which the work started from; {@link #NEW} if there was none
 */
public record Draft(DefinitionPath path, String text, String version) {
    public static final String NEW = "new";

    /** Browsers send line ends as CR LF. */
    public Draft {
        text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    public static Draft fresh(String path, String text) {
        return new Draft(new DefinitionPath(path), text, NEW);
    }

    public YamlText yaml() {
        return YamlText.of(path.path(), text);
    }

    public Draft withText(String newText) {
        return new Draft(path, newText, version);
    }

    public Draft edit(UnaryOperator<YamlText> change) {
        return withText(change.apply(yaml()).text());
    }

    /** The definitions as they would be with this one saved. */
    public DefinitionTexts over(DefinitionTexts saved) {
        DefinitionTexts own = new DefinitionSnapshot(Map.of(path.path(), text));
        return new DefinitionTexts() {
            @Override
            public Optional<String> read(String wanted) {
                return own.read(wanted).or(() -> saved.read(wanted));
            }

            @Override
            public List<String> list(String folder) {
                return Stream.concat(saved.list(folder).stream(), own.list(folder).stream())
                        .distinct()
                        .sorted()
                        .toList();
            }
        };
    }
}
