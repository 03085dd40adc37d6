package rapgen.ops.designer.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Problem;
import rapgen.problem.WrongCall;
import rapgen.scheduler.schedule.ScheduleFiles;

/** Checks a schedule's draft before it is saved. */
final class ScheduleTrial {

    private ScheduleTrial() {}

    static List<Problem> problems(Home home, Draft draft, Instant now) {
        return new ScheduleFiles(home).problems(draft.path().path(), draft.text(), now);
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
