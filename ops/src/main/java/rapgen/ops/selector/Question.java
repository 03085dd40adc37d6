package rapgen.ops.selector;

import java.util.List;

/**
 * One thing that is asked at a start.
 *
 * @param usual what an empty answer means
 * @param further whether it is asked only on request
 */
public record Question(String key, String prompt, Kind kind, String usual, List<Choice> choices, boolean further) {

    /** What is typed. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        CHOICE,
        PASSWORD
    }

    /** One possible answer. */
    public record Choice(String value, String text) {}
}
