package rapgen.engine.sortwork;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import rapgen.bytes.Bytes;

/**
 * Reads sorted runs as one. Among equal keys the earlier run comes first, which keeps the sort stable.
 *
 * <p>It is a tournament: each node of a tree holds the run that lost there, with its {@link KeyCodes code} against the
 * run that won. The winner's next entry then plays only the losers on its way to the root.
 */
public final class Merger implements Closeable {
    private static final long ENDED = Long.MAX_VALUE;

    private final EntryReader[] runs;

    /** Node n has the children 2n and 2n + 1, and run r is the leaf {@code runs.length + r}. Node 0 holds the winner. */
    private final int[] losers;

    private final long[] codes;
    private boolean started;

    public Merger(List<Path> files) throws IOException {
        runs = new EntryReader[files.size()];
        losers = new int[Math.max(1, runs.length)];
        codes = new long[losers.length];
        Arrays.fill(losers, -1);
        codes[0] = ENDED;
        try {
            for (int run = 0; run < runs.length; run++) {
                EntryReader reader = new EntryReader(files.get(run));
                runs[run] = reader;
                enter(run, reader.next() ? KeyCodes.first(reader.bytes(), reader.start()) : ENDED);
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Moves to the next entry. The entry before stays readable until the call after this. */
    public boolean next() throws IOException {
        if (started && codes[0] != ENDED) {
            play(losers[0], advance(losers[0]), 0);
        }
        started = true;
        return codes[0] != ENDED;
    }

    public EntryReader entry() {
        return runs[losers[0]];
    }

    /** Moves to the next entry and adds its row, if there is one. */
    public boolean addNextRow(Bytes out) throws IOException {
        if (!next()) {
            return false;
        }
        EntryReader entry = entry();
        out.add(entry.bytes(), entry.keyTo(), entry.start() + entry.size());
        return true;
    }

    /** A run's first entry plays up to the first node that nobody has reached, and the winner waits there. */
    private void enter(int run, long code) {
        int node = (runs.length + run) >> 1;
        while (node > 0 && losers[node] >= 0) {
            node >>= 1;
        }
        play(run, code, node);
    }

    /** Gives the code of a run's next entry against the one before. */
    private long advance(int run) throws IOException {
        EntryReader reader = runs[run];
        byte[] before = reader.bytes();
        int start = reader.start();
        if (!reader.next()) {
            return ENDED;
        }
        return codeOf(run, KeyCodes.difference(reader.bytes(), reader.start(), before, start, 0));
    }

    /** Runs whose key is the same as the base have their own numbers as codes, and so win in their order. */
    private static long codeOf(int run, long difference) {
        return difference == KeyCodes.SAME ? run : Math.abs(difference);
    }

    private void play(int run, long code, int top) {
        int winner = run;
        long least = code;
        for (int node = (runs.length + run) >> 1; node > top; node >>= 1) {
            long other = codes[node];
            if (other == least) {
                winner = least == ENDED ? winner : playByKeys(node, winner);
            } else {
                // Who wins cannot be foreseen, so the two are exchanged by a mask and not by a branch.
                long exchange = (other - least) >> (Long.SIZE - 1);
                long codeBits = (other ^ least) & exchange;
                int runBits = (losers[node] ^ winner) & (int) exchange;
                codes[node] = other ^ codeBits;
                least ^= codeBits;
                losers[node] ^= runBits;
                winner ^= runBits;
            }
        }
        losers[top] = winner;
        codes[top] = least;
    }

    /** Settles a match between equal codes, and gives the winner. */
    private int playByKeys(int node, int run) {
        int rival = losers[node];
        long difference = KeyCodes.difference(
                runs[run].bytes(),
                runs[run].start(),
                runs[rival].bytes(),
                runs[rival].start(),
                KeyCodes.unitsShared(codes[node]));
        boolean wins = difference == KeyCodes.SAME ? run < rival : difference < 0;
        losers[node] = wins ? rival : run;
        codes[node] = codeOf(losers[node], difference);
        return wins ? run : rival;
    }

    @Override
    public void close() throws IOException {
        for (EntryReader reader : runs) {
            if (reader != null) {
                reader.close();
            }
        }
    }
}
