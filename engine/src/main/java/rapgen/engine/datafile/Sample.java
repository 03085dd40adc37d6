package rapgen.engine.datafile;

/** How many of the main file's records a run reads: all, unless it is a preview. One thread reads a sample. */
public final class Sample {
    private long limit = Long.MAX_VALUE;
    private long left = Long.MAX_VALUE;
    private boolean cutShort;

    public void limitTo(long records) {
        limit = records;
        left = records;
    }

    public long limit() {
        return limit;
    }

    public boolean isLimited() {
        return left != Long.MAX_VALUE;
    }

    /** Counts a record that was found, and says whether it is still part of the sample. */
    public boolean admit() {
        cutShort = left == 0;
        left -= cutShort ? 0 : 1;
        return !cutShort;
    }

    /** Whether the file has more records than were read. */
    public boolean isCutShort() {
        return cutShort;
    }
}
