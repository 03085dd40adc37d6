package rapgen.designer.data;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.util.List;
import rapgen.config.home.Home;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportReader;
import rapgen.designer.drafts.Draft;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.engine.batch.ReportJob;
import rapgen.engine.plan.Plan;
import rapgen.engine.run.ReportRun;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Reads every field of every record of a new data file, as a report would, before that file takes its name. */
public final class DataTrial {
    private DataTrial() {}

    /**
     * Gives the warnings, and throws a {@link WrongCall} if the definition cannot read it.
     *
     * @param staged where the new file lies for now
     */
    public static List<String> of(
            DataReaders.Definition definition, UnitFile name, UnitFile staged, Home home, Clock clock) {
        FileDefinition file = definition.file();
        ReportSystem system = redirected(definition, staged, home);
        String columns =
                file.fields().stream().map(field -> "\"" + field.name() + "\"").collect(joining(", "));
        try {
            Report report = ReportReader.read(
                    system,
                    1,
                    definition.path(),
                    "name: Trial\nfile: \"" + file.shortname() + "\"\nselect: 1 = 0\ncolumns: [" + columns + "]\n",
                    unused -> file);
            List<String> warnings = PreviewContext.take(
                    PreviewContext.Setting.withoutReport(system, SelectorParameters.DEFAULT, home.settings(), clock),
                    PreviewContext.Limits.WHOLE_FILE,
                    context -> {
                        ReportJob.unrecorded()
                                .run(ReportRun.foreground(new Plan(report, 0), context), 0, 1, (pass, took) -> {});
                        return context.warnings().all();
                    });
            return warnings.stream()
                    .map(warning -> warning.replace(staged.toString(), name.toString()))
                    .toList();
        } catch (RunFailure e) {
            throw new WrongCall(definition.path() + " cannot read the new file, so nothing was changed: "
                    + String.valueOf(e.getMessage()).replace(staged.toString(), name.toString()));
        }
    }

    /** The system with an override that leads the definition to the new file. */
    private static ReportSystem redirected(DataReaders.Definition definition, UnitFile staged, Home home) {
        SelectorParameters usual = SelectorParameters.DEFAULT;
        int number = definition.system().number();
        UnitFile defined = ((Storage.OnDisk) definition.file().storage()).name().defined(definition.system(), usual);
        Draft draft = Draft.fresh(
                        ReportSystem.file(number),
                        home.read(ReportSystem.file(number)).orElse(""))
                .edit(yaml -> yaml.set(
                        YamlPath.of("overrides", usual.param1()),
                        YamlValue.keys().with(defined.toString(), staged.toString())));
        return new Catalog(draft.over(home)).system(number);
    }
}
