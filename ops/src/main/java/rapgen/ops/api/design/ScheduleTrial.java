package rapgen.ops.api.design;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rapgen.config.code.FunctionCode;
import rapgen.config.edit.Draft;
import rapgen.config.edit.YamlPath;
import rapgen.config.edit.YamlValue;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.config.home.Home;
import rapgen.config.printer.PrinterTable;
import rapgen.config.problem.Problem;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.WrongCall;
import rapgen.definition.catalog.Catalog;
import rapgen.scheduler.schedule.ScheduleFiles;

/** Checks a schedule's draft in a scratch home that holds only it and what it runs, so that it cannot fire meanwhile. */
final class ScheduleTrial {

    private ScheduleTrial() {}

    static List<Problem> problems(Home home, Draft draft, Instant now) {
        DefinitionSnapshot.Recorder needed = new DefinitionSnapshot.Recorder(draft.over(home));
        needed.read(draft.path().path());
        needed.read(PrinterTable.FILE);
        for (FunctionCode code : codes(draft)) {
            try {
                new Catalog(needed).report(code);
            } catch (WrongCall toldByTheCheck) {
                // What was read so far is enough for the check to meet the same fault.
            }
        }
        try {
            Path scratch = Files.createTempDirectory("rapgen-");
            try {
                Files.createDirectory(scratch.resolve("systems"));
                for (Map.Entry<String, String> text : needed.snapshot().texts().entrySet()) {
                    Path file = scratch.resolve(text.getKey());
                    Files.createDirectories(requireNonNull(file.getParent()));
                    Files.writeString(file, text.getValue());
                }
                return new ScheduleFiles(Home.at(scratch)).problems(now);
            } finally {
                org.springframework.util.FileSystemUtils.deleteRecursively(scratch);
            }
        } catch (IOException e) {
            throw RunFailure.of("cannot check " + draft.path(), e);
        }
    }

    /** The codes under {@code run} that are well formed. */
    static List<FunctionCode> codes(Draft schedule) {
        return schedule.yaml().get(YamlPath.of("run")).map(YamlValue::items).orElse(List.of()).stream()
                .flatMap(item -> code(item).stream())
                .toList();
    }

    static Optional<FunctionCode> code(YamlValue value) {
        try {
            return Optional.of(FunctionCode.parse(value.text()));
        } catch (WrongCall notACode) {
            return Optional.empty();
        }
    }
}
