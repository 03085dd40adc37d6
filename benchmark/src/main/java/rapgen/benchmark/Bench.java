package rapgen.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.disk.Disk;

/** The folder in which the speed benchmark keeps its data, homes and outputs, and the commands that it starts. */
record Bench(Path checkout, Path folder, double scale, Race race) {
    static final String HEAP = "-Xmx256m";

    TpchFiles data(double size) {
        return TpchFiles.in(folder, size);
    }

    /** The benchmark's definitions in a home whose unit 0 is the data of a scale. */
    Path home(double size) throws IOException {
        Path home = folder.resolve("home-" + size);
        Path source = checkout.resolve("benchmark/home");
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = home.resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.writeString(
                home.resolve("rapgen.yaml"),
                "units: {0: ../" + data(size).folder().getFileName() + "}\n");
        return home;
    }

    /** A name for an output. An older file of that name is deleted now, so that no contender pays for that. */
    Path fresh(String name) throws IOException {
        Path file = Files.createDirectories(folder.resolve("out")).resolve(name);
        Files.deleteIfExists(file);
        return file;
    }

    /** Deletes the outputs, which also spares the system writing them out while others are timed. */
    void clear() throws IOException {
        Disk.deleteFolder(folder.resolve("out"));
    }

    /** The start script, as a user calls it. */
    ProcessBuilder rapgen(Object... arguments) {
        ProcessBuilder command = command(List.of(checkout.resolve("rapgen")), arguments);
        command.environment().put("JAVA_OPTS", HEAP);
        return command;
    }

    Timed report(Work work, Path home, Path out) throws IOException, InterruptedException {
        return Timed.run(rapgen(
                "run",
                work.code(),
                "--level",
                work.level(),
                "--format",
                work.isCsv() ? "csv" : "text",
                "--home",
                home,
                "--out",
                out));
    }

    /** A class of the benchmark in a JVM with default settings, and nothing but its own libraries on the class path. */
    ProcessBuilder java(Class<?> main, List<Path> libraries, Object... arguments) {
        String classPath = Stream.concat(libraries.stream(), Stream.of(built("classes")))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        return command(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", classPath, main.getName()),
                arguments);
    }

    Path built(String name) {
        return checkout.resolve("benchmark/target/run").resolve(name);
    }

    private static ProcessBuilder command(List<Object> program, Object... arguments) {
        return new ProcessBuilder(Stream.concat(program.stream(), Stream.of(arguments))
                .map(Object::toString)
                .toList());
    }
}
