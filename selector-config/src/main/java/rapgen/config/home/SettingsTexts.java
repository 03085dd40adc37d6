package rapgen.config.home;

import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code rapgen.yaml} and {@code secrets.yaml} say, or would say. */
public record SettingsTexts(String settings, String secrets) {

    public static SettingsTexts of(Home home) {
        return new SettingsTexts(
                home.read(Settings.FILE).orElse("").replace("\r\n", "\n"),
                home.read(StoredSecrets.FILE).orElse(""));
    }

    /** Someone who may not read the secrets can still do whatever needs none. */
    static SettingsTexts readable(Home home) {
        return Files.isReadable(home.folder().resolve(StoredSecrets.FILE))
                ? of(home)
                : new SettingsTexts(home.read(Settings.FILE).orElse(""), "");
    }

    public Settings parse(Path home) {
        return Settings.parse(home, settings, StoredSecrets.parse(secrets));
    }

    @Override
    public String toString() {
        return "the settings";
    }
}
