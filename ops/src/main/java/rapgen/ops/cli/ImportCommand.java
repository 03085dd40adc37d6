package rapgen.ops.cli;

import picocli.CommandLine.Command;

/** {@code rapgen import}. */
@Command
final class ImportCommand {}
