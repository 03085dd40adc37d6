package rapgen.ops.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rapgen.ops.terminal.TerminalSelector;

/** {@code rapgen selector}. */
@Command(description = "Choose and start reports in the terminal. From a pipe it takes one answer a line.")
final class SelectorCommand implements Runnable {

    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description = "A selector, or a system's number for all its reports. By default MAIN.")
    String name = rapgen.config.selector.Selector.MAIN;

    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        TerminalSelector.run(client::connect, name, Terminal.OUT);
    }
}
