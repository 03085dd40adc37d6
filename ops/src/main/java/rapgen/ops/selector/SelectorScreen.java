package rapgen.ops.selector;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a position shows.
 *
 * @param entries of a selector: those that the user may choose
 * @param questions of a report
 * @param start of a report whose entry does not ask START: Y or Q
 * @param address of a function that has a page of its own
 */
public record SelectorScreen(
        Kind kind,
        String heading,
        @Nullable String code,
        List<Line> entries,
        List<Question> questions,
        @Nullable String start,
        int usualPort,
        @Nullable String address,
        SelectorTexts words) {

    /** What an entry leads to. */
    public enum Kind {
        SELECTOR,
        REPORT,
        PAGE
    }

    /** An entry. */
    public record Line(int number, String text, boolean nested, boolean locked) {}

    public boolean asksNothing() {
        return start != null && questions.stream().allMatch(Question::further);
    }
}
