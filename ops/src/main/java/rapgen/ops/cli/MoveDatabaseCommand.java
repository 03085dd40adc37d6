package rapgen.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rapgen.config.home.Database;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.ops.server.VarLock;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.database.DatabaseMove;

/** {@code rapgen move-database}. */
@Command(description = "Move a stopped installation from H2 into the PostgreSQL database that rapgen.yaml names.")
final class MoveDatabaseCommand implements Callable<Integer> {

    @Option(
            names = "--var",
            paramLabel = "DIR",
            description = "The folder that has the H2 database. By default the home's var.")
    @Nullable
    Path given;

    @Mixin
    HomeOption homeOption;

    @Override
    @SuppressWarnings("try")
    public Integer call() {
        Home home = homeOption.open();
        VarFolder var = given != null ? new VarFolder(given) : VarFolder.in(home.folder());
        Database target = home.settings().database();
        if (target == null) {
            throw new WrongCall("first name the PostgreSQL database, under \"database\" in " + Settings.FILE + ".");
        }
        if (!Files.exists(var.databaseFile())) {
            throw new WrongCall("there is nothing to move: " + var.databaseFile() + " is missing.");
        }
        try (VarLock lock = VarLock.on(var, false)) {
            Map<String, Long> rows = DatabaseMove.run(target, var);
            Path kept = Files.move(
                    var.databaseFile(), Path.of(var.databaseFile() + ".moved"), StandardCopyOption.REPLACE_EXISTING);
            Terminal.say("Moved "
                    + Wording.count(
                            rows.values().stream().mapToLong(Long::longValue).sum(), "row") + ", with "
                    + Wording.count(rows.getOrDefault("job", 0L), "job") + " and "
                    + Wording.count(rows.getOrDefault("spool_file", 0L), "spool file")
                    + ". The old database is kept as " + kept + ".");
            return 0;
        } catch (IOException e) {
            throw RunFailure.of("cannot use " + var.path(), e);
        }
    }
}
