package rapgen.config.code;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** A code {@code xxyyzz}: function, system, report. */
public record FunctionCode(MenuFunction function, int system, int report) {
    private static final Pattern SPELLING =
            Pattern.compile("(?:(?:\\d{1,2}/)?DMS\\.R,)?(\\d\\d)(\\d\\d)(\\d\\d)", Pattern.CASE_INSENSITIVE);

    public FunctionCode {
        if (system < 0 || system > 99 || report < 0 || report > 99) {
            throw new WrongCall("systems and reports are numbered from 00 to 99.");
        }
    }

    /** Takes {@code xxyyzz} or {@code lu/DMS.R,xxyyzz}. */
    public static FunctionCode parse(String text) {
        Matcher parts = SPELLING.matcher(text.strip());
        if (!parts.matches()) {
            throw new WrongCall(
                    Wording.quote(text)
                            + " is not a code. A code has six digits for function, system and report: 096301 starts report 01 of system 63.");
        }
        return new FunctionCode(
                MenuFunction.of(Integer.parseInt(parts.group(1))),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)));
    }

    public static FunctionCode start(int system, int report) {
        return new FunctionCode(MenuFunction.START_REPORT, system, report);
    }

    /** A function, system or report number as it is written. */
    public static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    /** This code, which must be one that starts a report. */
    public FunctionCode requireStart() {
        if (function != MenuFunction.START_REPORT) {
            throw new WrongCall("code " + this + " is function " + twoDigits(function.number()) + " (" + function.text()
                    + "). Open /function/" + this + " on the server"
                    + command().map(line -> ", or use \"rapgen " + line + "\"").orElse("")
                    + ". A report is started by function 09: " + start(system, report) + ".");
        }
        return this;
    }

    /** The command that does this function in a terminal, if one does. */
    private Optional<String> command() {
        String yy = twoDigits(system);
        String yyzz = yy + (report == 0 ? "ZZ" : twoDigits(report));
        return Optional.ofNullable(
                switch (function) {
                    case DELETE_OR_COPY -> "design copy " + yyzz + " TO\" or \"rapgen design delete " + yyzz;
                    case PRINT_DEFINITION -> "design print " + yyzz;
                    case MENU, LIST_REPORTS -> "design list " + yy;
                    case UNIT_CHECK -> "design units " + yy;
                    case LAYOUT_IMPORT -> "design layout " + yy + " TABLE";
                    case FILE_DEFINITIONS -> "import FILE --system " + yy + " --as XX";
                    default -> null;
                });
    }

    @Override
    public String toString() {
        return twoDigits(function.number()) + twoDigits(system) + twoDigits(report);
    }
}
