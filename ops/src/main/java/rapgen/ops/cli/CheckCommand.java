package rapgen.ops.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rapgen.config.problem.DefinitionException;
import rapgen.config.problem.Wording;
import rapgen.definition.catalog.HomeCheck;

/** {@code rapgen check}. */
@Command(description = "Check every definition, and print each problem as file:line:column: message.")
final class CheckCommand implements Runnable {
    @Mixin
    HomeOption home;

    @Override
    public void run() {
        HomeCheck.Result result = HomeCheck.of(home.open());
        if (!result.problems().isEmpty()) {
            throw new DefinitionException(result.problems());
        }
        Terminal.say("No problems in " + Wording.count(result.systems(), "system") + ", "
                + Wording.count(result.files(), "file") + " and " + Wording.count(result.reports(), "report") + ".");
    }
}
