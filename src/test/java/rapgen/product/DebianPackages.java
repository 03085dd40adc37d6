package rapgen.product;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import rapgen.disk.Disk;

/** Gives tests the programs of Debian packages. One that is not installed is unpacked into target, which needs no root. */
public final class DebianPackages {
    private static final Path FOLDER = Program.CHECKOUT.resolve("src/test/target/debian");

    private DebianPackages() {}

    /** A file that runs the program with the arguments that it is given. */
    public static synchronized Path program(String name, String debianPackage) {
        Path launcher = FOLDER.resolve("bin").resolve(name);
        Optional<Path> ready = Stream.concat(
                        Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
                                .map(folder -> Path.of(folder, name)),
                        Stream.of(launcher))
                .filter(Files::isExecutable)
                .findFirst();
        try {
            if (ready.isPresent()) {
                return ready.get();
            }
            // Tests run in more than one process.
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(FOLDER).resolve(debianPackage + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                return Files.isExecutable(launcher)
                        ? launcher
                        : writeLauncher(launcher, unpack(debianPackage), debianPackage);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Unpacks the package and those that it needs and the machine lacks. */
    private static Path unpack(String debianPackage) throws IOException {
        Path root = FOLDER.resolve(debianPackage);
        if (Files.isDirectory(root)) {
            return root;
        }
        Path cache = Files.createTempDirectory(Files.createDirectories(FOLDER), "apt");
        Files.createDirectories(cache.resolve("archives/partial"));
        List<String> apt =
                new ArrayList<>(List.of("apt-get", "-qq", "-o", "Debug::NoLocking=1", "-o", "Dir::Cache=" + cache));
        String[] download = {"install", "--yes", "--download-only", "--no-install-recommends", debianPackage};
        if (run(apt, download).exit() != 0) {
            // The machine's lists of packages are missing or old, and only root may renew them.
            apt.addAll(List.of(
                    "-o",
                    "Dir::State::Lists="
                            + Files.createDirectories(cache.resolve("lists/partial"))
                                    .getParent()));
            run(apt, "update").ok();
            run(apt, download).ok();
        }
        for (Path archive : Disk.list(cache.resolve("archives"))) {
            if (archive.toString().endsWith(".deb")) {
                run(
                                List.of("dpkg", "-x"),
                                archive.toString(),
                                cache.resolve("root").toString())
                        .ok();
            }
        }
        Files.move(cache.resolve("root"), root);
        FileSystemUtils.deleteRecursively(cache);
        return root;
    }

    /** A package's own folder comes first, since its script in usr/bin would look for the program where it is installed. */
    private static Path writeLauncher(Path launcher, Path root, String debianPackage) throws IOException {
        Path program = Stream.of("usr/lib/" + debianPackage, "usr/bin", "usr/sbin", "bin")
                .map(folder -> root.resolve(folder).resolve(launcher.getFileName()))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IOException(debianPackage + " has no program " + launcher.getFileName()));
        String libraries;
        try (Stream<Path> files = Files.walk(root)) {
            libraries = files.filter(file -> file.toString().matches(".*\\.so(\\.\\d+)*"))
                    .map(file -> file.getParent().toString())
                    .distinct()
                    .collect(Collectors.joining(":"));
        }
        Files.createDirectories(launcher.getParent());
        Files.writeString(
                launcher,
                "#!/bin/sh\nLD_LIBRARY_PATH=%s exec %s \"$@\"\n"
                        .formatted(quoted(libraries), quoted(program.toString())));
        return Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    private static Program.Result run(List<String> command, String... arguments) {
        return Program.run(
                new ProcessBuilder(Stream.concat(command.stream(), Arrays.stream(arguments))
                        .toList()),
                "");
    }
}
