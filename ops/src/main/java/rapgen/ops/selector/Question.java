package rapgen.ops.selector;

import java.util.List;

/**
 * One thing that is asked at a start.
 *
 * @param usual what an empty answer means
 * @param calculated what to show for a default that is worked out at the start; empty if there is none. It is not sent back
 * @param further whether it is asked only on request
 */
public record Question(
        String key, String prompt, Kind kind, String usual, String calculated, List<Choice> choices, boolean further) {

    /** What is typed. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        CHOICE,
        PASSWORD
    }

    /** One possible answer. */
    public record Choice(String value, String text) {
        /** The value, and after the mark its text if it has one. */
        public String shown(String mark) {
            return text.isEmpty() ? value : value + mark + text;
        }
    }
}
