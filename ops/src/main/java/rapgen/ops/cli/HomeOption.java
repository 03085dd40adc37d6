package rapgen.ops.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import rapgen.config.home.Home;

/** {@code --home}. */
final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The home. By default RAPGEN_HOME, else the current folder.")
    @Nullable
    Path given;

    Path folder() {
        return given != null ? given : Path.of(System.getenv().getOrDefault("RAPGEN_HOME", ""));
    }

    Home open() {
        return Home.at(folder());
    }

    /** What another command needs to find the same home, with a space before it. */
    String asGiven() {
        return given == null ? "" : " --home " + Shell.quoted(given);
    }
}
