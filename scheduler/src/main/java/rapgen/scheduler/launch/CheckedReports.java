package rapgen.scheduler.launch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** A report, with the texts and the folders' contents that it was made from. */
    record Checked(Report report, Map<String, String> texts, Map<String, List<String>> folders) {}

    CheckedReports(DefinitionTexts home) {
        this.home = home;
    }

    Checked get(FunctionCode code) {
        Checked checked = known.get(code);
        if (checked == null || !isCurrent(checked)) {
            checked = check(code);
            known.put(code, checked);
        }
        return checked;
    }

    private boolean isCurrent(Checked checked) {
        return checked.folders().entrySet().stream()
                        .allMatch(folder -> home.list(folder.getKey()).equals(folder.getValue()))
                && checked.texts().entrySet().stream()
                        .allMatch(text -> home.read(text.getKey())
                                .filter(text.getValue()::equals)
                                .isPresent());
    }

    private Checked check(FunctionCode code) {
        DefinitionSnapshot.Recorder recorder = new DefinitionSnapshot.Recorder(home);
        Map<String, List<String>> folders = new HashMap<>();
        Report report = new Catalog(new DefinitionTexts() {
                    @Override
                    public Optional<String> read(String path) {
                        Optional<String> text = recorder.read(path);
                        // A file that was looked for in vain may come later.
                        if (text.isEmpty()) {
                            list(path.replaceFirst("/?[^/]*$", ""));
                        }
                        return text;
                    }

                    @Override
                    public List<String> list(String folder) {
                        return folders.computeIfAbsent(folder, home::list);
                    }
                })
                .report(code);
        return new Checked(report, recorder.snapshot().texts(), folders);
    }
}
