package rapgen.ops.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.ops.homes.HomeTemplate;

/** {@code rapgen init}. */
@Command(description = "Make a new home, with one small file and report to start from.")
final class InitCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "A folder that is new or empty.")
    Path folder;

    @Option(names = "--demo", description = "Make the demo home, without serving it.")
    boolean demo;

    @Override
    public void run() {
        (demo ? HomeTemplate.DEMO : HomeTemplate.STARTER).copyTo(folder);
        Terminal.say("Made a home in " + folder + ". Try:\n\n  " + Shell.program() + " run "
                + (demo ? "096301" : "090101") + " --home " + Shell.quoted(folder));
    }
}
