package rapgen.ops.cli;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.MenuFunction;
import rapgen.config.home.VarFolder;
import rapgen.config.selector.Selectors;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.catalog.HomeCheck;
import rapgen.definition.catalog.HomeWarnings;
import rapgen.designer.editing.StyleTrial;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problem;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.schedule.ScheduleFiles;

/** {@code rapgen check}. */
@Command(description = "Check every definition, and print each problem as file:line:column: message.")
final class CheckCommand implements Runnable {
    @Mixin
    HomeOption home;

    @Override
    public void run() {
        HomeCheck.Result result = HomeCheck.of(home.open());
        ScheduleFiles schedules = new ScheduleFiles(home.open());
        Selectors selectors = Selectors.of(home.open(), null);
        List<Problem> problems = Stream.of(
                        result.problems(),
                        StyleTrial.problems(home.open(), home.open()),
                        selectorProblems(selectors),
                        schedules.problems(Clock.systemUTC().instant()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (!problems.isEmpty()) {
            throw new DefinitionException(problems);
        }
        HomeWarnings.of(home.open()).forEach(Terminal::warn);
        Stream.concat(result.warnings().stream(), schedules.warnings().stream())
                .distinct()
                .forEach(warning -> Terminal.warn(warning.toString()));
        reach().forEach(Terminal::warn);
        Terminal.say("No problems in " + Wording.count(result.systems(), "system") + ", "
                + Wording.count(result.files(), "file") + ", " + Wording.count(result.reports(), "report") + ", "
                + Wording.count(selectors.names().size(), "selector") + " and "
                + Wording.count(schedules.count(), "schedule") + ".");
    }

    /** Users are in the server's database, so only the home's own server, while it runs, can say. */
    private List<String> reach() {
        try {
            ClientOptions server = ClientOptions.of(VarFolder.in(home.folder()));
            return server.server == null || server.token == null
                    ? List.of()
                    : server.connect()
                            .get("/api/design/reach")
                            .path("items")
                            .valueStream()
                            .map(item -> Terminal.text(item, "message"))
                            .toList();
        } catch (RunFailure | WrongCall notRunning) {
            return List.of();
        }
    }

    private List<Problem> selectorProblems(Selectors selectors) {
        List<Problem> problems = new ArrayList<>(selectors.problems());
        Catalog catalog = new Catalog(home.open());
        selectors.entries().forEach(entry -> {
            FunctionCode code = entry.program();
            if (code != null
                    && code.function() == MenuFunction.START_REPORT
                    && !catalog.reportNumbers(code.system()).contains(code.report())) {
                problems.add(new Problem(entry.place(), "there is no report " + code + "."));
            }
        });
        return problems;
    }
}
