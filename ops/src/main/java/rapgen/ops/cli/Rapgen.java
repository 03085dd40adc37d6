package rapgen.ops.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import rapgen.engine.batch.ForegroundRun;
import rapgen.problem.DefinitionException;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The program. Exit status: 0 done, 1 the run failed, 2 a wrong call or definition. */
@Command(
        name = "rapgen",
        description = "A report batch server.",
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Rapgen {
    static final int FAILED = 1;
    static final int WRONG = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Rapgen() {}

    public static void main(String[] args) {
        if (args.length == 0 || !List.of("serve", "demo").contains(args[0])) {
            silenceLibraries();
        }
        System.exit(execute(args));
    }

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", DemoCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("run", RunCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("queue", QueueCommand::new);
        commands.put("selector", SelectorCommand::new);
        commands.put("jobs", JobsCommand::new);
        commands.put("spool", SpoolCommand::new);
        commands.put("printers", PrintersCommand::new);
        commands.put("ports", PortsCommand::new);
        commands.put("schedule", ScheduleCommand::new);
        commands.put("troubles", TroublesCommand::new);
        commands.put("import", ImportCommand::new);
        commands.put("design", DesignCommand::new);
        commands.put("users", UsersCommand::new);
        commands.put("backup", BackupCommand::new);
        commands.put("move-database", MoveDatabaseCommand::new);
        commands.put("hash-password", HashPasswordCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    static int execute(String[] args) {
        if (args.length > 0 && args[0].equals("run")) {
            ForegroundRun.warmUp();
        }
        Optional<RunCommand> plain = PlainRunCall.read(args);
        if (plain.isEmpty()) {
            return parseAndExecute(args);
        }
        try {
            plain.get().run();
            return 0;
        } catch (RuntimeException e) {
            return failed(e);
        }
    }

    private static int parseAndExecute(String[] args) {
        Map<String, Supplier<Object>> commands = commands();
        CommandLine line = new CommandLine(new Rapgen());
        // Looking into a command takes time, so only the one that is called is added.
        boolean known = args.length > 0 && commands.containsKey(args[0]);
        if (args.length > 0 && !known && !args[0].startsWith("-")) {
            return failed(new WrongCall("there is no command " + Wording.quote(args[0]) + "."
                    + Wording.suggest(args[0], commands.keySet())));
        }
        commands.forEach((name, command) -> {
            if (!known || name.equals(args[0]) || args[0].equals("completion")) {
                CommandLine subcommand = new CommandLine(command.get());
                line.addSubcommand(name, subcommand);
                subcommand.getCommandSpec().usageMessage().footer(Examples.of(name));
            }
        });
        line.getCommandSpec().usageMessage().footer(Examples.of(""));
        line.getCommandSpec().version("rapgen " + Rapgen.class.getPackage().getImplementationVersion());
        line.setExpandAtFiles(false).setOut(Terminal.OUT).setErr(Terminal.ERR);
        line.setParameterExceptionHandler((e, unused) -> wrongCall(e));
        line.setExecutionExceptionHandler((e, command, parsed) -> failed(e));
        if (args.length == 0) {
            line.usage(Terminal.ERR);
            return WRONG;
        }
        return line.execute(args);
    }

    private static int wrongCall(CommandLine.ParameterException problem) {
        Terminal.error("rapgen: " + problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, Terminal.ERR);
        Terminal.error("See \"" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return WRONG;
    }

    private static int failed(Exception failure) {
        if (failure instanceof DefinitionException) {
            Terminal.error(String.valueOf(failure.getMessage()));
        } else if (failure instanceof WrongCall || failure instanceof RunFailure) {
            Terminal.error("rapgen: " + failure.getMessage());
        } else if (System.getenv("RAPGEN_TRACE") != null) {
            failure.printStackTrace(Terminal.ERR);
        } else {
            Terminal.error("rapgen: a fault in rapgen itself (" + failure + "). Set RAPGEN_TRACE=1 to see where.");
        }
        return failure instanceof WrongCall ? WRONG : FAILED;
    }

    /** Only the server has a log. Elsewhere it would be mixed into the output, and starting it takes time. */
    static void silenceLibraries() {
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }
}
