package rapgen.ops.cli;

import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rapgen.config.problem.DefinitionException;
import rapgen.config.problem.Problem;
import rapgen.config.problem.Wording;
import rapgen.definition.catalog.HomeCheck;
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
        List<Problem> problems = Stream.concat(
                        result.problems().stream(),
                        schedules.problems(Clock.systemUTC().instant()).stream())
                .distinct()
                .toList();
        if (!problems.isEmpty()) {
            throw new DefinitionException(problems);
        }
        Terminal.say("No problems in " + Wording.count(result.systems(), "system") + ", "
                + Wording.count(result.files(), "file") + ", " + Wording.count(result.reports(), "report") + " and "
                + Wording.count(schedules.count(), "schedule") + ".");
    }
}
