package rapgen.config.code;

import java.util.Arrays;
import rapgen.problem.WrongCall;

/** The {@code xx} of a code. */
public enum MenuFunction {
    MENU(0, "the generator's menu"),
    NEW_LIST(1, "new list"),
    SELECTIONS(2, "selections"),
    SORTING(3, "sorting and totals"),
    CALCULATIONS(4, "calculations"),
    DELETE_OR_COPY(5, "delete or copy"),
    NEW_LETTER(6, "new letter"),
    AMEND(7, "amend a report"),
    PRINT_DEFINITION(8, "print a report's definition"),
    START_REPORT(9, "start the report"),
    LIST_REPORTS(10, "list the system's reports"),
    INSERT_IN_SELECTOR(12, "insert in a selector"),
    SYSTEMS(91, "systems and printers"),
    TEXTS(92, "language texts"),
    UNIT_CHECK(93, "file and unit check"),
    LAYOUT_IMPORT(94, "layout import"),
    FILE_DEFINITIONS(95, "file definitions");

    private final int number;
    private final String text;

    MenuFunction(int number, String text) {
        this.number = number;
        this.text = text;
    }

    static MenuFunction of(int number) {
        return Arrays.stream(values())
                .filter(function -> function.number == number)
                .findFirst()
                .orElseThrow(() -> new WrongCall("there is no function " + FunctionCode.twoDigits(number)
                        + ". A code that starts a report begins with 09."));
    }

    public int number() {
        return number;
    }

    public String text() {
        return text;
    }
}
