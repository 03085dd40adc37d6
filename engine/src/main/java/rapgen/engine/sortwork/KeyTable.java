package rapgen.engine.sortwork;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import rapgen.bytes.Bytes;

/** Numbers distinct keys in the order in which they come, and keeps each as the start of an entry. */
public final class KeyTable {
    private static final int LEAST_PLACES = 16;

    /** Unknown to whoever makes the data, who so cannot make keys collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private Bytes entries = new Bytes(0);

    /** Two longs for each place: a key's prefix; and its number plus 1 above its entry's offset, or 0 if it is free. */
    private long[] places = new long[2 * LEAST_PLACES];

    private int size;

    /** The number of a key. A new key gets the {@link #size} that the table had, and an entry with an empty row. */
    public int numberOf(Bytes key) {
        long prefix = KeyBytes.prefix(key.array(), 0, key.size());
        int mask = places.length - 1;
        int place = home(prefix, key.array(), 0, key.size());
        for (long kept; (kept = places[place + 1]) != 0; place = (place + 2) & mask) {
            // No key is the start of another, so a short one is known by its prefix.
            if (places[place] == prefix && (key.size() <= Long.BYTES || isAt(key, (int) kept))) {
                return (int) (kept >>> Integer.SIZE) - 1;
            }
        }
        places[place] = prefix;
        places[place + 1] = (long) ++size << Integer.SIZE | Entries.begin(out -> out.add(key), entries);
        // At most three quarters of the places are taken.
        if (8L * size > 3L * places.length) {
            grow();
        }
        return size - 1;
    }

    private boolean isAt(Bytes key, int entry) {
        return key.standsAt(entries.array(), entry + Entries.HEAD);
    }

    private int home(long prefix, byte[] bytes, int from, int to) {
        return hash(prefix, bytes, from, to) & (places.length - 2);
    }

    /** The hash of a key whose {@link KeyBytes#prefix} is at hand. */
    public static int hash(long prefix, byte[] bytes, int from, int to) {
        long hash = mixed(SEED ^ prefix);
        for (int at = from + Long.BYTES; at < to; at += Long.BYTES) {
            hash = mixed(hash ^ KeyBytes.prefix(bytes, at, to));
        }
        return (int) ((hash * SCATTER) >>> Integer.SIZE);
    }

    private static long mixed(long bits) {
        long product = (bits ^ bits >>> Integer.SIZE) * SCATTER;
        return product ^ product >>> Integer.SIZE;
    }

    private void grow() {
        long[] old = places;
        places = new long[2 * old.length];
        for (int from = 0; from < old.length; from += 2) {
            if (old[from + 1] != 0) {
                int entry = (int) old[from + 1];
                int place =
                        home(old[from], entries.array(), entry + Entries.HEAD, Entries.keyEnd(entries.array(), entry));
                while (places[place + 1] != 0) {
                    place = (place + 2) & (places.length - 1);
                }
                System.arraycopy(old, from, places, place, 2);
            }
        }
    }

    public int size() {
        return size;
    }

    /** The entries, by their numbers. The caller may give the last one a row. */
    public Bytes entries() {
        return entries;
    }

    /** The heap that it takes. While it grows, it takes up to three times that. */
    public long memory() {
        return (long) Long.BYTES * places.length + entries.array().length;
    }

    /** It gives back the memory of more than a few keys. */
    public void clear() {
        if (places.length > 2 * LEAST_PLACES || entries.array().length > 1024) {
            places = new long[2 * LEAST_PLACES];
            entries = new Bytes(0);
        } else {
            Arrays.fill(places, 0);
            entries.clear();
        }
        size = 0;
    }
}
