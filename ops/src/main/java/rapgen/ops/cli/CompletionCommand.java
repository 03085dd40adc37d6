package rapgen.ops.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code rapgen completion}. */
@Command(description = "Print a script that completes commands and flags in bash and zsh.")
final class CompletionCommand implements Runnable {

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        Terminal.OUT.println(AutoComplete.bash("rapgen", spec.root().commandLine()));
    }
}
