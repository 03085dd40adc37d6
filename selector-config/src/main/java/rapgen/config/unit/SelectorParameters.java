package rapgen.config.unit;

import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** What the selector passes on to a report, and file names may hold. */
public record SelectorParameters(String param1, String param2, int programNumber, int screen) {
    public static final SelectorParameters DEFAULT = new SelectorParameters("001", "001", 0, 1);

    /** What {@link #NAME_PART} allows. */
    public static final String NAME_RULE =
            "1 to 200 letters, digits, spaces and . _ - + , = ( ) [ ] & # @ ' ~, and not only dots and spaces";

    public static final String NAME_PART = "(?![. ]*$)[\\p{L}\\p{M}\\p{N} ._+,=()\\[\\]&#@'~-]{1,200}";

    public SelectorParameters {
        requireNamePart("param1", param1);
        requireNamePart("param2", param2);
        if (programNumber < 0 || programNumber > 999) {
            throw new WrongCall("the program number must be from 0 to 999.");
        }
        if (screen < 0 || screen > 99) {
            throw new WrongCall("the screen number must be from 0 to 99.");
        }
    }

    private static void requireNamePart(String name, String value) {
        if (!value.matches(NAME_PART)) {
            throw new WrongCall(
                    name + " goes into file names, so it must be " + NAME_RULE + "; not " + Wording.quote(value) + ".");
        }
    }
}
