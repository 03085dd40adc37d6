package rapgen.engine.warning;

import java.util.LinkedHashMap;
import java.util.Map;

/** Counts what happens under texts that come from the data. Only so many texts are kept, each with its own count. */
public final class Tally {
    private final int most;
    private final Map<String, Long> first = new LinkedHashMap<>();
    private long others;

    Tally(int most) {
        this.most = most;
    }

    public synchronized void add(String text) {
        add(text, 1);
    }

    /** The texts that came first, in their order. */
    synchronized Map<String, Long> first() {
        return new LinkedHashMap<>(first);
    }

    /** How often a text came that is not kept. */
    synchronized long others() {
        return others;
    }

    synchronized void moveInto(Tally whole) {
        synchronized (whole) {
            first.forEach(whole::add);
            whole.others += others;
        }
        first.clear();
        others = 0;
    }

    private void add(String text, long times) {
        if (first.size() < most || first.containsKey(text)) {
            first.merge(text, times, Long::sum);
        } else {
            others += times;
        }
    }
}
