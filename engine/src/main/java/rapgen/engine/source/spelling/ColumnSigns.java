package rapgen.engine.source.spelling;

import java.util.Optional;
import java.util.regex.Pattern;
import rapgen.engine.source.Cell;
import rapgen.problem.Wording;

/** What a column's values look like, beyond whether they can be read as numbers. */
final class ColumnSigns {
    private static final int LONGEST = 40;
    private static final int MOST_LOOKED_AT = 10_000;

    /** Leading zeros, a phone number's plus, digits around an E, more digits than a spreadsheet keeps, and 12DB. */
    private static final Pattern CODE = Pattern.compile(
            "0[0-9]++(?![.,][0-9]+$).*|\\+[0-9 ]{8,}|[0-9]+[eE][0-9]+|[0-9]{16,}|\\*[0-9]+|[0-9]+[a-zA-Z]{2}");

    private static final Pattern PERIOD =
            Pattern.compile("(0?[1-9]|1[0-2])\\.(19|20)[0-9]{2}|(19|20)[0-9]{2}\\.(0[1-9]|1[0-2])");
    /** Digits with decimals or thousands, or with a currency or percent sign; either perhaps with a short unit. */
    private static final Pattern AMOUNT = Pattern.compile(
            "[^0-9]{0,5}[0-9][0-9.,'\\h]*(?:[.,][0-9]{1,2}|[.,'][0-9]{3})[^0-9]{0,5}"
                    + "|(?=.*(?:[\\p{Sc}%]|\\b(?:EUR|USD|GBP|CHF|DKK|SEK|NOK|JPY|CAD|AUD|PLN|CZK|[kK]r)\\b))[^0-9]{0,5}[0-9][0-9.,'\\h]*[^0-9]{0,5}");

    private static final Pattern DOTTED = Pattern.compile(".*[0-9]\\.[0-9]{1,2}\\.[0-9].*");

    private boolean code;
    private boolean periods = true;
    private boolean merged;
    private long lookedAt;
    private long amounts;
    private String firstAmount = "";

    void take(Cell cell, String text) {
        merged |= cell.isRepeated();
        periods = periods && !cell.isNumber() && PERIOD.matcher(text).matches();
        if (lookedAt < MOST_LOOKED_AT) {
            lookedAt++;
            if (text.length() <= LONGEST
                    && AMOUNT.matcher(text).matches()
                    && !DOTTED.matcher(text).matches()
                    && amounts++ == 0) {
                firstAmount = text;
            }
        }
    }

    void takeNumber(String text) {
        code = code || CODE.matcher(text).matches();
    }

    /** Whether some number in it would not come back as it is written. */
    boolean hasCode() {
        return code;
    }

    /** Whether all are months, such as 01.2026. */
    boolean isPeriods() {
        return periods;
    }

    boolean hasMergedCells() {
        return merged;
    }

    /** One of its values, in quotes, if a good part of them look like amounts. */
    Optional<String> amount() {
        return amounts * 3 >= lookedAt && amounts > 0 ? Optional.of(Wording.quote(firstAmount)) : Optional.empty();
    }
}
