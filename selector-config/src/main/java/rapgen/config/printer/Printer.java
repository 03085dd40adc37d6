package rapgen.config.printer;

import org.jspecify.annotations.Nullable;
import rapgen.config.code.OpenTo;
import rapgen.problem.WrongCall;

/**
 * One line of the printer table.
 *
 * @param copies for a start that names none
 * @param route null if its output stays in the spool
 * @param style null to leave it to the report
 */
public record Printer(
        String name,
        Form form,
        PaperSize paper,
        int copies,
        @Nullable Route route,
        @Nullable String style,
        OpenTo openTo) {
    public static final int MOST_COPIES = 99;

    public static int checkedCopies(int copies) {
        if (copies < 1 || copies > MOST_COPIES) {
            throw new WrongCall("copies must be from 1 to " + MOST_COPIES + ".");
        }
        return copies;
    }
}
