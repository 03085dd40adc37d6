package rapgen.scheduler.night;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a home for a test. Its system is 01, so report n has the code 09010n. */
public record HomeFolder(Path folder) {

    /** A home with an empty system. */
    public static HomeFolder bare(Path folder) {
        return new HomeFolder(folder).write("systems/01/system.yaml", "name: Tests");
    }

    /** Defines a CSV file in unit 0 with the fields id and amount. */
    public HomeFolder table(String shortname, String name) {
        return write("systems/01/files/" + shortname + ".yaml", """
                kind: csv
                file: 0/%s
                fields: [{name: id, format: "9,"}, {name: amount, format: "-9,2"}]""".formatted(name));
    }

    public HomeFolder report(int number, String yaml) {
        return write("systems/01/reports/%02d.yaml".formatted(number), yaml);
    }

    public HomeFolder write(String path, String text) {
        try {
            Path file = folder.resolve(path);
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
