package rapgen.config.home;

import java.time.Duration;
import java.util.List;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * How long the server keeps what is finished.
 *
 * @param jobs a job's history, counted from its end
 * @param spool a spool file, counted from when it was made
 * @param audit a line of the audit trail
 */
public record Retention(Duration jobs, Duration spool, Duration audit) {
    static final Retention DEFAULT = new Retention(Duration.ofDays(90), Duration.ofDays(30), Duration.ofDays(400));

    static Retention read(Entry entry) {
        Section section = entry.section(List.of("jobs", "spool", "audit"));
        return new Retention(
                section.optional("jobs", Entry::duration).orElse(DEFAULT.jobs),
                section.optional("spool", Entry::duration).orElse(DEFAULT.spool),
                section.optional("audit", Entry::duration).orElse(DEFAULT.audit));
    }
}
