package rapgen.config.home;

import java.util.List;
import java.util.Optional;
import rapgen.config.style.Styles;

/** Where definitions are read from: the home as it is now, or a job's snapshot. Paths are relative to the home. */
public interface DefinitionTexts extends Styles.Texts {
    @Override
    Optional<String> read(String path);

    /** The names directly in a folder, sorted. */
    @Override
    List<String> list(String folder);
}
