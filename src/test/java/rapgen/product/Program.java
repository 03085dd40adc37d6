package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The packaged program, run as a process. */
public final class Program {
    public static final Path CHECKOUT = Path.of(System.getProperty("rapgen.checkout"));
    public static final Path JAR = CHECKOUT.resolve("ops/target/rapgen.jar");

    private Program() {}

    /** What a command did. */
    public record Result(int exit, String out, String err) {
        /** The output of a command that must have succeeded. */
        public String ok() {
            assertThat(exit).as("exit status, with: %s", err).isZero();
            return out;
        }

        /** The message of a command that must have failed with a status, without a stack trace. */
        public String failedWith(int status) {
            assertThat(exit).as("exit status, with: %s", err).isEqualTo(status);
            assertThat(err).doesNotContain("\tat ", "Exception");
            return err;
        }
    }

    public static List<String> command(List<String> javaOptions, Object... arguments) {
        List<String> options = new ArrayList<>(
                List.of("-Xshare:auto", "-Xlog:disable", "-XX:SharedArchiveFile=" + SharedClasses.ARCHIVE));
        options.addAll(Coverage.javaOptions());
        options.addAll(javaOptions);
        return withoutArchive(options, arguments);
    }

    static List<String> withoutArchive(List<String> javaOptions, Object... arguments) {
        // Short-lived processes start faster without the optimising compiler, and if the other inlines little.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:C1MaxInlineSize=8",
                "-XX:+UseSerialGC"));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return command;
    }

    public static Result run(Object... arguments) {
        return run(new ProcessBuilder(command(List.of(), arguments)), "");
    }

    public static Result run(ProcessBuilder builder, String input) {
        try {
            builder.environment().keySet().removeIf(name -> name.startsWith("RAPGEN_"));
            Process process = builder.start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
            new Thread(err).start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.waitFor(), out, new String(err.get(), UTF_8));
        } catch (IOException | InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
