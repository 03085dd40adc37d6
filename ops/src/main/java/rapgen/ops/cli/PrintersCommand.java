package rapgen.ops.cli;

import picocli.CommandLine.Command;

/** {@code rapgen printers}. */
@Command
final class PrintersCommand {}
