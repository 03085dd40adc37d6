package rapgen.ops.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.spool.output.FileNames;
import rapgen.spool.output.OutputFormat;

/** Where a result goes: standard output, or a file that appears only when it is whole. */
final class OutputTarget {
    private OutputTarget() {}

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Also refuses to write what is not text to a terminal. From Java 22, a console no longer proves that there is one. */
    @SuppressWarnings("SystemConsoleNull")
    static void check(@Nullable Path file, OutputFormat format) {
        if (file == null
                && format.isBinary()
                && System.console() != null
                && Runtime.version().feature() < 22) {
            throw new WrongCall("a terminal cannot show " + format + ". Name a file with --out.");
        }
        check(file);
    }

    /** Refuses a file that cannot be written, before any work is done for it. */
    static void check(@Nullable Path file) {
        if (file != null
                && (Files.isDirectory(file)
                        || !Files.isDirectory(
                                requireNonNull(file.toAbsolutePath().getParent())))) {
            throw new WrongCall("cannot write " + file + ": "
                    + (Files.isDirectory(file) ? "it is a folder." : "its folder does not exist."));
        }
    }

    static void write(@Nullable Path file, Content content) {
        check(file);
        try {
            if (file == null) {
                content.writeTo(new FileOutputStream(FileDescriptor.out));
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                writeTo(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException e) {
            // A reader such as head has seen all it wants.
            if (file != null || !"Broken pipe".equals(e.getMessage())) {
                throw RunFailure.of("cannot write " + (file == null ? "the output" : file), e);
            }
        }
    }

    /** Writes a file into a folder, under a name that is not taken yet. */
    static Path add(Path folder, String safeName, Content content) {
        Path part = folder.resolve("." + ProcessHandle.current().pid() + ".part");
        part.toFile().deleteOnExit();
        try {
            Files.createDirectories(folder);
            writeTo(part, content);
            return FileNames.publish(part, safeName);
        } catch (IOException e) {
            throw RunFailure.of("cannot write in " + folder, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path part = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        part.toFile().deleteOnExit();
        writeTo(part, content);
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void writeTo(Path file, Content content) throws IOException {
        try (OutputStream out = new FileOutputStream(file.toFile())) {
            content.writeTo(out);
        }
    }
}
