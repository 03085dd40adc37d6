package rapgen.designer.editing;

import java.util.List;
import java.util.function.IntConsumer;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.selector.Selectors;
import rapgen.config.system.ReportSystem;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;

/**
 * Holds a designer to what guards the files and reports beneath a draft. Saving needs it as a preview does, since a
 * schedule asks for no password.
 */
final class InputAccess {
    private final Home home;
    private final Passwords passwords;
    private final IntConsumer requireUserOf;

    InputAccess(Home home, Passwords passwords, IntConsumer requireUserOf) {
        this.home = home;
        this.passwords = passwords;
        this.requireUserOf = requireUserOf;
    }

    void require(Report report) {
        ReportInputs inputs = ReportInputs.of(report);
        require(inputs.files(), inputs.reports());
    }

    void requireReports(Report report) {
        require(List.of(), ReportInputs.of(report).reports());
    }

    /** The file's own password is not asked for here, since it counts as it is saved and not as a draft has it. */
    void require(ReportSystem system, FileDefinition file) {
        ReportInputs inputs = ReportInputs.of(system, file);
        require(inputs.files().subList(1, inputs.files().size()), inputs.reports());
    }

    private void require(List<ReportInputs.SystemFile> files, List<Report> reports) {

        reports.forEach(report -> requireUserOf.accept(report.system().number()));
        files.forEach(input -> passwords.require(
                input.file().password(), "file " + input.file().shortname()));
        if (reports.isEmpty()) {
            return;
        }
        Selectors selectors = Selectors.of(home, null);
        for (Report report : reports) {
            passwords.require(report.defaults().password(), "report " + report.code());
            // Those of every way, since a preview or a schedule can pass any parameters.
            selectors.allWaysTo(report.code()).stream()
                    .flatMap(way -> way.passwords().stream())
                    .forEach(hash -> passwords.require(
                            new PasswordHash(hash), "the way through the selectors to report " + report.code()));
        }
    }
}
