package rapgen.config.home;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/** The PEM files with which the server speaks HTTPS. */
public record Tls(Path certificate, Path key) {

    static Tls read(Entry entry, Path home) {
        Section section = entry.section(List.of("certificate", "key"));
        Function<Entry, Path> file = name -> name.parsed(home::resolve);
        return new Tls(
                section.required("certificate", file).orElse(home),
                section.required("key", file).orElse(home));
    }
}
