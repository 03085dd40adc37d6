package rapgen.spool.page;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;

/**
 * A heading or footing for page after page. While its values stay the same and the page number keeps its length, only
 * that number's digits change, so the lines are laid out once and the digits are written into them.
 */
final class CaptionCache {
    private static final int PAGES_BEFORE_CUTTING = 3;

    private final LongFunction<List<String>> layOut;
    private Lines lines = new Lines();
    private int[] places = {};
    private int digits;
    private int pagesAlike;

    CaptionCache(LongFunction<List<String>> layOut) {
        this.layOut = layOut;
    }

    /** Tells it that the values have changed. */
    void forget() {
        pagesAlike = 0;
    }

    /** The lines of a page. They last until the next call. */
    Lines lines(long page) {
        String number = Long.toString(page);
        if (number.length() != digits) {
            digits = number.length();
            forget();
        }
        if (pagesAlike < PAGES_BEFORE_CUTTING) {
            pagesAlike++;
            return Lines.of(layOut.apply(page));
        }
        if (pagesAlike == PAGES_BEFORE_CUTTING) {
            pagesAlike++;
            cut();
        }
        for (int i = 0; i < places.length; i++) {
            lines.bytes().array()[places[i]] = (byte) number.charAt(i % digits);
        }
        return lines;
    }

    /** The digits stand where pages 111 and 222 differ. */
    private void cut() {
        long ones = Long.parseLong("1".repeat(digits));
        lines = Lines.of(layOut.apply(ones));
        Bytes one = lines.bytes();
        Bytes other = Lines.of(layOut.apply(2 * ones)).bytes();
        places = IntStream.range(0, one.size())
                .filter(at -> one.array()[at] != other.array()[at])
                .toArray();
    }
}
