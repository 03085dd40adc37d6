package rapgen.engine.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.LongAdder;
import rapgen.config.problem.Wording;

/** The counted warnings of a run. Several threads may add to them. */
public final class Warnings {
    private static final int MOST_LISTED = 20;

    private final Map<String, LongAdder> counts = new ConcurrentSkipListMap<>();
    private final Set<String> notes = new CopyOnWriteArraySet<>();
    private final Map<String, Skipped> skipped = new TreeMap<>();

    private static final class Skipped {
        final NavigableMap<Long, String> first = new TreeMap<>();
        long count;
    }

    /** What to call each time that something happens. */
    public Runnable counter(String what) {
        return counts.computeIfAbsent(what, unused -> new LongAdder())::increment;
    }

    public void note(String warning) {
        notes.add(warning);
    }

    public synchronized void skipped(String file, long position, String why) {
        Skipped records = skipped.computeIfAbsent(file, unused -> new Skipped());
        records.count++;
        records.first.put(position, why);
        if (records.first.size() > MOST_LISTED) {
            records.first.pollLastEntry();
        }
    }

    public synchronized List<String> all() {
        List<String> all = new ArrayList<>(notes);
        skipped.forEach((file, records) -> all.add(Wording.count(records.count, "record") + " of " + file + " skipped"
                + (records.count > MOST_LISTED ? ", of which the first are" : "") + ":\n  "
                + String.join("\n  ", records.first.values())));
        counts.forEach((what, count) -> {
            if (count.sum() > 0) {
                all.add(what + " (" + Wording.count(count.sum(), "time") + ").");
            }
        });
        return all.stream().distinct().toList();
    }
}
