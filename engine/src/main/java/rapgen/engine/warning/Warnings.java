package rapgen.engine.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import rapgen.engine.threads.OrderedWorkers;
import rapgen.problem.Wording;

/**
 * The warnings of a run. Several threads may add to them. All but the {@link #remark remarks} are about the data, and
 * count for {@code on-warning}.
 */
public final class Warnings {
    private static final int MOST_LISTED = 20;
    private static final int MOST_KEYS = 5;

    /** More than the records of a block, so that the texts that are listed in the end have exact counts. */
    private static final int MOST_IN_BLOCK = 10_000;

    private final Shared shared;
    private final Tally raised;
    private final Map<String, Tally> misses = new ConcurrentSkipListMap<>();

    /** What does not depend on the order in which threads add to it. */
    private static final class Shared {
        final Set<String> remarks = new CopyOnWriteArraySet<>();
        final Set<String> notes = new CopyOnWriteArraySet<>();
        final Map<String, LongAdder> counts = new ConcurrentSkipListMap<>();
        final Map<String, Skipped> skipped = new TreeMap<>();
    }

    private static final class Skipped {
        final NavigableMap<Long, String> first = new TreeMap<>();
        long count;
    }

    public Warnings() {
        this(new Shared(), MOST_LISTED);
    }

    private Warnings(Shared shared, int mostRaised) {
        this.shared = shared;
        this.raised = new Tally(mostRaised);
    }

    /** What to call each time that something happens. */
    public Runnable counter(String what) {
        return shared.counts.computeIfAbsent(what, unused -> new LongAdder())::increment;
    }

    public void note(String warning) {
        shared.notes.add(warning);
    }

    public void skipped(String file, long position, String why) {
        synchronized (shared) {
            Skipped records = shared.skipped.computeIfAbsent(file, unused -> new Skipped());
            records.count++;
            records.first.put(position, why);
            if (records.first.size() > MOST_LISTED) {
                records.first.pollLastEntry();
            }
        }
    }

    /** Takes the texts of WARN. */
    public Tally raised() {
        return raised;
    }

    /** Takes the keys that a READ did not find in a file. */
    public Tally misses(String file) {
        return misses.computeIfAbsent(file, unused -> new Tally(MOST_KEYS));
    }

    /** A warning about a definition or about how it is run. */
    public void remark(String warning) {
        shared.remarks.add(warning);
    }

    /**
     * The same warnings for one worker of a {@link OrderedWorkers}. Its tallies wait for {@link #takeFrom}, so that their first
     * texts are the first in the file, whichever thread is faster.
     */
    public Warnings forWorker() {
        return new Warnings(shared, MOST_IN_BLOCK);
    }

    public void takeFrom(Warnings worker) {
        worker.raised.moveInto(raised);
        worker.misses.forEach((file, keys) -> keys.moveInto(misses(file)));
    }

    public List<String> all() {
        return Stream.concat(shared.remarks.stream(), aboutData().stream()).toList();
    }

    public List<String> aboutData() {
        List<String> all = new ArrayList<>(shared.notes);
        synchronized (shared) {
            shared.skipped.forEach(
                    (file, records) -> all.add(Wording.count(records.count, "record") + " of " + file + " skipped"
                            + (records.count > MOST_LISTED ? ", of which the first are" : "") + ":\n  "
                            + String.join("\n  ", records.first.values())));
        }
        misses.forEach((file, keys) -> missesInWords(file, keys).ifPresent(all::add));
        shared.counts.forEach((what, count) -> {
            if (count.sum() > 0) {
                all.add(counted(what, count.sum()));
            }
        });
        raised.first().forEach((text, count) -> all.add(counted(text, count)));
        if (raised.others() > 0) {
            all.add(counted("WARN gave other texts than these " + MOST_LISTED, raised.others()));
        }
        return all.stream().distinct().toList();
    }

    private static Optional<String> missesInWords(String file, Tally keys) {
        Map<String, Long> first = keys.first();
        long count = keys.others()
                + first.values().stream().mapToLong(Long::longValue).sum();
        return first.isEmpty()
                ? Optional.empty()
                : Optional.of(counted(
                                "READ(" + file + ") found no record for " + String.join(", ", first.keySet())
                                        + (keys.others() > 0 ? " and other keys" : ""),
                                count)
                        + " The file's fields were then empty, and counted as 0. If that is expected, ask FOUND(" + file
                        + ").");
    }

    private static String counted(String what, long count) {
        return what + " (" + Wording.count(count, "time") + ").";
    }
}
