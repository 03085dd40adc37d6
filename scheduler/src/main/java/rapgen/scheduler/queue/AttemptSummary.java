package rapgen.scheduler.queue;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.engine.datafile.InputRead;

/**
 * What an attempt has done.
 *
 * @param passMillis how long each finished pass took, by its name
 * @param inputs null for a job of version 1.0.0
 */
public record AttemptSummary(
        String pass,
        long read,
        long selected,
        long pages,
        Map<String, Long> passMillis,
        List<String> warnings,
        @Nullable List<InputRead> inputs) {}
