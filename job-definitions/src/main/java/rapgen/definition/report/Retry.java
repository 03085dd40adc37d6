package rapgen.definition.report;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/** How often a job is run again after a failure that time can mend, and after what pause. */
public record Retry(int times, Duration after) {
    public static final Retry NEVER = new Retry(0, Duration.ZERO);

    /** That of a report or a schedule. */
    public static Optional<Retry> in(Section root) {
        return root.optional("retry", entry -> {
            Section section = entry.section(List.of("times", "after"));
            return new Retry(
                    section.optional("times", times -> times.integer(0, 100)).orElse(3),
                    section.optional("after", Entry::duration).orElse(Duration.ofMinutes(5)));
        });
    }
}
