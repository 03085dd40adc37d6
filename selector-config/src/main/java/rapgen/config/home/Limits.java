package rapgen.config.home;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * What jobs may take.
 *
 * @param jobMemory bytes for a job's sorting and buffers; null to give it a share of the heap
 * @param queueLength the most jobs that may be queued or held
 * @param screenRuns the most reports that may run for a screen at once, outside the queue
 */
public record Limits(@Nullable Long jobMemory, int queueLength, int screenRuns) {
    static final Limits DEFAULT = new Limits(null, 100_000, 2);
    private static final long LEAST_MEMORY = 1L << 20;
    private static final long LARGEST_SHARE = 256L << 20;

    static Limits read(Entry entry) {
        Section section = entry.section(List.of("job-memory", "queue-length", "screen-runs"));
        return new Limits(
                section.optional("job-memory", Limits::size).orElse(null),
                section.optional("queue-length", value -> value.integer(1, 10_000_000))
                        .orElse(DEFAULT.queueLength),
                section.optional("screen-runs", value -> value.integer(0, 100)).orElse(DEFAULT.screenRuns));
    }

    /** The memory budget of each of so many jobs at once. Together they get at most half the heap. */
    public long memoryForOneOf(int jobs) {
        long share = Runtime.getRuntime().maxMemory() / 2 / jobs;
        return Math.max(LEAST_MEMORY, Math.min(share, jobMemory == null ? LARGEST_SHARE : jobMemory));
    }

    private static long size(Entry entry) {
        String text = entry.matching("(?i)[1-9][0-9]{0,5} ?[MG]B?", "a size such as 64MB or 2GB")
                .toUpperCase(Locale.ROOT);
        return Long.parseLong(text.replaceAll("\\D", "")) << (text.contains("G") ? 30 : 20);
    }
}
