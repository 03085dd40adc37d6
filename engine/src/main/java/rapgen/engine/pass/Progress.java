package rapgen.engine.pass;

import java.util.concurrent.atomic.AtomicLong;

/** How far a run has come. Any thread may look. */
public final class Progress {
    private final AtomicLong read = new AtomicLong();
    private final AtomicLong selected = new AtomicLong();
    private volatile PassName pass = PassName.READ;
    private volatile long pages;

    /** The progress at one moment. */
    public record Reading(PassName pass, long read, long selected, long pages) {}

    public void enter(PassName next) {
        pass = next;
    }

    public void count(long recordsRead, long recordsSelected) {
        read.addAndGet(recordsRead);
        selected.addAndGet(recordsSelected);
    }

    public void reachPage(long page) {
        pages = page;
    }

    public Reading now() {
        return new Reading(pass, read.get(), selected.get(), pages);
    }
}
