package rapgen.scheduler.queue;

import java.util.List;
import java.util.Map;

/**
 * What an attempt has done.
 *
 * @param passMillis how long each finished pass took, by its name
 */
public record Account(
        String pass, long read, long selected, long pages, Map<String, Long> passMillis, List<String> warnings) {}
