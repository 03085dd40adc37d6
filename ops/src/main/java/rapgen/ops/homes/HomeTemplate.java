package rapgen.ops.homes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import rapgen.config.home.Settings;
import rapgen.config.home.StoredSecrets;
import rapgen.config.unit.LogicalUnits;
import rapgen.definition.schema.Schema;
import rapgen.designer.drafts.DefinitionStore;
import rapgen.disk.Disk;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** A home that lies in the jar. */
public enum HomeTemplate {
    STARTER,
    DEMO;

    /** Copies it into a folder that is new or empty. */
    public void copyTo(Path folder) {
        try {
            if (Files.exists(folder)
                    && !(Files.isDirectory(folder)
                            && Disk.list(folder).stream().allMatch(entry -> entry.endsWith(".git")))) {
                throw new WrongCall(folder + " is not empty. Name a new folder, so that nothing is overwritten.");
            }
            for (int unit = 0; unit < LogicalUnits.COUNT; unit++) {
                Files.createDirectories(folder.resolve("lu").resolve(Integer.toString(unit)));
            }
            Files.writeString(
                    folder.resolve(".gitignore"),
                    "/var/\n/" + DefinitionStore.LOCK_FILE + "\n/" + StoredSecrets.FILE + "\n");
            Schema.install(folder);
            String resource = "/rapgen/homes/" + name().toLowerCase(Locale.ROOT);
            URI location = requireNonNull(HomeTemplate.class.getResource(resource + "/" + Settings.FILE))
                    .toURI();
            try (FileSystem jar =
                    location.getScheme().equals("jar") ? FileSystems.newFileSystem(location, Map.of()) : null) {
                copy(
                        jar != null
                                ? jar.getPath(resource)
                                : requireNonNull(Path.of(location).getParent()),
                        folder);
            }
        } catch (IOException e) {
            throw RunFailure.of("cannot make a home in " + folder, e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.write(target, Files.readAllBytes(file));
            }
        }
    }
}
