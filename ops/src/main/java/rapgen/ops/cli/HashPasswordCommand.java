package rapgen.ops.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import rapgen.definition.file.PasswordHash;

/** {@code rapgen hash-password}. */
@Command(description = "Read a password, and print the hash to put in a definition.")
final class HashPasswordCommand implements Callable<Integer> {
    @Override
    @SuppressWarnings("SystemConsoleNull")
    public Integer call() throws IOException {
        Console console = System.console();
        String password = console != null
                ? new String(Objects.requireNonNullElse(console.readPassword("Password: "), new char[0]))
                : new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
        Terminal.say(PasswordHash.of(Objects.requireNonNullElse(password, "")).hash());
        return 0;
    }
}
