package rapgen.designer.editing;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.selector.PassedParameters;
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

    void require(Report report, PassedParameters passed) {
        ReportInputs inputs = ReportInputs.of(report);
        require(inputs.files(), inputs.reports(), passed);
    }

    void requireReports(Report report, PassedParameters passed) {
        require(List.of(), ReportInputs.of(report).reports(), passed);
    }

    /** The file's own password is not asked for here, since it counts as it is saved and not as a draft has it. */
    void require(ReportSystem system, FileDefinition file, PassedParameters passed) {
        ReportInputs inputs = ReportInputs.of(system, file);
        require(inputs.files().subList(1, inputs.files().size()), inputs.reports(), passed);
    }

    private void require(List<ReportInputs.SystemFile> files, List<Report> reports, PassedParameters passed) {

        reports.forEach(report -> requireUserOf.accept(report.system().number()));
        files.forEach(input -> passwords.require(
                input.file().password(), "file " + input.file().shortname()));
        if (reports.isEmpty()) {
            return;
        }
        Selectors selectors = Selectors.of(home, null);
        for (Report report : reports) {
            passwords.require(report.defaults().password(), "report " + report.code());
            List<List<PasswordHash>> ways = selectors.waysTo(report.code(), passed).stream()
                    .map(way -> way.passwords().stream().map(PasswordHash::new).toList())
                    .sorted(Comparator.comparingInt(List::size))
                    .toList();
            if (ways.stream().noneMatch(way -> way.stream().allMatch(passwords::knows))) {
                ways.get(0)
                        .forEach(hash ->
                                passwords.require(hash, "the way through the selectors to report " + report.code()));
            }
        }
    }
}
