package rapgen.config.home;

import org.jspecify.annotations.Nullable;
import rapgen.problem.DefinitionException;

/**
 * The settings of a running server. Units, mail, alerts and sources are as the home has them now, or last had them without a
 * problem. All else stays as it was at the start.
 */
public final class LiveSettings {
    private final Home home;
    private Settings current;
    private @Nullable SettingsTexts seen;

    public LiveSettings(Home home, Settings atStart) {
        this.home = home;
        this.current = atStart;
    }

    public synchronized Settings now() {
        try {
            SettingsTexts texts = SettingsTexts.readable(home);
            // A file is empty for a moment while an editor writes it.
            if (!texts.equals(seen) && !texts.settings().isEmpty()) {
                seen = texts;
                current = current.withLivePartsOf(texts.parse(home.folder()));
            }
        } catch (DefinitionException e) {
            // The page Settings and "rapgen check" show it.
        }
        return current;
    }
}
