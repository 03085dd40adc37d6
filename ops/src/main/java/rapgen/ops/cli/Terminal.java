package rapgen.ops.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import rapgen.designer.preview.TextTable;
import rapgen.problem.RunFailure;
import rapgen.text.Glyphs;
import tools.jackson.databind.JsonNode;

/** Messages and tables for people. Names and data lose their control characters on the way. */
final class Terminal {
    static final PrintWriter OUT = writer(FileDescriptor.out);
    static final PrintWriter ERR = writer(FileDescriptor.err);

    private Terminal() {}

    static void say(String text) {
        text.lines().map(Glyphs::printable).forEach(OUT::println);
    }

    static void error(String text) {
        text.lines().map(Glyphs::printable).forEach(ERR::println);
    }

    static void warn(String text) {
        error("warning: " + text);
    }

    /** The warnings of a run that has failed, without those that its message repeats. */
    static void warnBefore(String failure, List<String> warnings) {
        warnings.stream().filter(warning -> !failure.contains(warning)).forEach(Terminal::warn);
    }

    /** Reads a password without showing it, or takes a line from a pipe. */
    @SuppressWarnings("SystemConsoleNull")
    static String password(String prompt) {
        Console console = System.console();
        try {
            return console != null
                    ? new String(Objects.requireNonNullElse(console.readPassword("%s", prompt), new char[0]))
                    : Objects.toString(new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
        } catch (IOException e) {
            throw RunFailure.of("cannot read the password", e);
        }
    }

    /** Prints rows under their titles, in columns. */
    static void table(List<String> titles, Stream<List<String>> rows) {
        say(TextTable.of(titles, rows));
    }

    /** A value of an answer as a table shows it; nothing for null. */
    static String text(JsonNode node, String key) {
        return node.hasNonNull(key) ? node.path(key).asString() : "";
    }

    /** An instant of an answer, in this machine's zone. */
    static String time(JsonNode node, String key) {
        return node.hasNonNull(key)
                ? DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                        .format(OffsetDateTime.parse(text(node, key)).atZoneSameInstant(ZoneId.systemDefault()))
                : "";
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }
}
