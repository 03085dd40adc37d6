package rapgen.config.unit;

import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;

/** What the selector passes on to a report, and file names may hold. */
public record SelectorParameters(String param1, String param2, int programNumber, int screen) {
    public static final SelectorParameters DEFAULT = new SelectorParameters("001", "001", 0, 1);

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
        if (!value.matches("[A-Za-z0-9_-]{1,32}")) {
            throw new WrongCall(name + " goes into file names, so it must be 1 to 32 letters, digits, - and _; not "
                    + Wording.quote(value) + ".");
        }
    }
}
