package rapgen.spool.page;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Pages from one number to another, both included. */
public record PageRange(long first, long last) {
    public static final PageRange ALL = new PageRange(1, Long.MAX_VALUE);
    static final PageRange NONE = new PageRange(Long.MAX_VALUE, Long.MAX_VALUE);
    private static final Pattern SPELLING = Pattern.compile("([0-9]{1,12})(-([0-9]{1,12})?)?");

    public PageRange {
        if (first < 1 || last < first) {
            throw new WrongCall("pages count from 1, and a range starts with the lower number.");
        }
    }

    /** Takes {@code 2}, {@code 2-3} or {@code 2-}. */
    public static PageRange parse(String text) {
        Matcher range = SPELLING.matcher(text.strip());
        if (!range.matches()) {
            throw new WrongCall(Wording.quote(text) + " is not a page range. Write 2, 2-3 or 2-.");
        }
        long first = Long.parseLong(range.group(1));
        return new PageRange(
                first,
                range.group(2) == null
                        ? first
                        : range.group(3) == null ? Long.MAX_VALUE : Long.parseLong(range.group(3)));
    }

    @Override
    public String toString() {
        return first == last ? Long.toString(first) : first + "-" + (last == Long.MAX_VALUE ? "" : Long.toString(last));
    }

    public boolean contains(long page) {
        return page >= first && page <= last;
    }
}
