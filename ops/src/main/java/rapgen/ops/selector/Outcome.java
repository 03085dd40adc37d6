package rapgen.ops.selector;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.ops.start.ScreenRuns;

/**
 * What came of answering a report's questions: faults by the answer's key, or else a job or pages for the screen.
 */
public record Outcome(Map<String, String> faults, @Nullable Long jobId, ScreenRuns.@Nullable Shown screen) {}
