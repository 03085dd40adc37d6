package rapgen.ops.cli;

import picocli.CommandLine.Command;
import rapgen.config.password.PasswordHash;

/** {@code rapgen hash-password}. */
@Command(description = "Read a password, and print the hash to put in a definition.")
final class HashPasswordCommand implements Runnable {
    @Override
    public void run() {
        Terminal.say(PasswordHash.of(Terminal.password("Password: ")).hash());
    }
}
