package rapgen.designer.data;

import java.nio.file.Path;
import java.util.List;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.OpenTo;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.home.SettingsTexts;
import rapgen.config.unit.LogicalUnits;
import rapgen.definition.catalog.Catalog;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Conflict;

/** Gives a system a logical unit that no other can use. */
public final class PrivateUnits {
    private final Home home;

    public PrivateUnits(Home home) {
        this.home = home;
    }

    /** Those that lie where they usually do, hold nothing, and are neither closed nor named by any definition. */
    public List<Integer> free() {
        LogicalUnits units = home.settings().units();
        DataReaders readers = new DataReaders(home, new Catalog(home).systemNumbers());
        return units.open().stream()
                .filter(unit -> {
                    Path folder = units.folder(unit);
                    String[] entries = folder.toFile().list();
                    return folder.equals(home.folder().resolve("lu").resolve(unit.toString()))
                            && (entries == null || entries.length == 0)
                            && units.openTo(unit).isOpenToAll()
                            && !readers.namesUnit(unit);
                })
                .toList();
    }

    public void requireFree(int unit) {
        if (!free().contains(unit)) {
            throw new Conflict(
                    "unit " + unit + " is in use. Choose an empty one, or close it in " + Settings.FILE + ".");
        }
    }

    public void close(int unit, int system) {
        new DefinitionStore(home).changeSettings(before -> {
            requireFree(unit);
            YamlText settings = YamlText.of(Settings.FILE, before.settings())
                    .set(
                            YamlPath.of("units", Integer.toString(unit)),
                            YamlValue.keys()
                                    .with(OpenTo.KEY, YamlValue.texts(List.of(FunctionCode.twoDigits(system)))));
            return new SettingsTexts(settings.text(), before.secrets());
        });
    }
}
