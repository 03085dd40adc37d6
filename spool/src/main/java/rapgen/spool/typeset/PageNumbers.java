package rapgen.spool.typeset;

import java.util.Arrays;

/** The numbers that are printed on pages. They come in runs, each from 1, whose lengths the first layout finds. */
final class PageNumbers {
    private int[] lengths = new int[16];
    private int run = -1;
    private int number;

    /** For another layout of the same rows. */
    void rewind() {
        run = -1;
    }

    void next(boolean restart) {
        if (restart || run < 0) {
            run++;
            number = 0;
            lengths = run < lengths.length ? lengths : Arrays.copyOf(lengths, run * 2);
        }
        number++;
        lengths[run] = Math.max(lengths[run], number);
    }

    int number() {
        return number;
    }

    int count() {
        return lengths[run];
    }
}
