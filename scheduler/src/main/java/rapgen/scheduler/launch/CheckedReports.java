package rapgen.scheduler.launch;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.config.home.DefinitionTexts;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;

/** Keeps each report as it was last checked, for as long as all that was read for it stays the same. */
final class CheckedReports {

    private final DefinitionTexts home;
    private final Map<FunctionCode, Checked> known = new ConcurrentHashMap<>();

    /** A report, with the texts that it was made from. */
    record Checked(Report report, Map<String, String> texts, DefinitionSnapshot.Recorder read) {}

    CheckedReports(DefinitionTexts home) {
        this.home = home;
    }

    Checked get(FunctionCode code) {
        Checked checked = known.get(code);
        if (checked == null || !checked.read().isCurrent()) {
            DefinitionSnapshot.Recorder read = new DefinitionSnapshot.Recorder(home);
            Report report = new Catalog(read).report(code);
            checked = new Checked(report, read.snapshot().texts(), read);
            known.put(code, checked);
        }
        return checked;
    }
}
