package rapgen.definition.layout;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.problem.Wording;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.Format;

/** An elementary item: the bytes that it takes, and the field that reads them. */
final class CobolField {
    private static final Pattern REPEATED = Pattern.compile("(.)\\(([0-9]{1,7})\\)");
    private static final Pattern NUMERIC = Pattern.compile(
            "(?<sign>S?)(?:V?(?<small>P+)(?<tail>9+)|(?<whole>9*)(?:(?<large>P+)V?|V?(?<fraction>9*)))");
    private static final Pattern EDITED = Pattern.compile("[-+]?[-+$Z9,]*(?:\\.(?<fraction>[Z9]*))?[-+]?");

    private final CobolItem item;
    private final RecordDraft draft;
    private final String picture;
    private final Matcher number;

    CobolField(CobolItem item, RecordDraft draft) {
        this.item = item;
        this.draft = draft;
        int[] total = {0};
        this.picture = REPEATED.matcher(item.picture).replaceAll(found -> {
            total[0] += Integer.parseInt(found.group(2));
            if (total[0] > Storage.LONGEST_RECORD) {
                throw draft.refusal(item.line, "a record may be at most 1 MB.");
            }
            return Matcher.quoteReplacement(found.group(1).repeat(Integer.parseInt(found.group(2))));
        });
        this.number = NUMERIC.matcher(picture.contains("9") && picture.length() < 100 ? picture : "text");
        if (!picture.matches("[-+*$.,/09ABCDEGNPRSVXZ]+") && !isFloat()) {
            throw draft.refusal(
                    item.line,
                    Wording.quote(item.name)
                            + " has no picture that gives its length. Give it a PIC, or make it FILLER PIC X(n).");
        }
    }

    int length() {
        if (isFloat()) {
            return item.usage.equals("COMP-1") ? 4 : 8;
        }
        if (isWide()) {
            return 2 * picture.length();
        }
        int digits = count("9");
        return switch (type()) {
            case PACKED -> digits / 2 + 1;
            case BINARY, UNSIGNED ->
                digits <= 4
                        ? 2
                        : digits <= 9
                                ? 4
                                : digits <= 18 ? 8 : (BigInteger.TEN.pow(digits).bitLength() + 8) / 8;
            case NUMBER -> digits + 1;
            default -> picture.length() - count("SVP");
        };
    }

    void addTo(String name, int at) {
        if (isFloat() || isWide() || (type() == StoredType.ZONED && isSigned() && item.leadingSign)) {
            note("is left out: there is no type for "
                    + (isFloat()
                            ? item.usage + " floating point."
                            : isWide() ? "two-byte characters." : "a sign in the first digit."));
        } else if (number.matches()) {
            addNumber(name, at);
        } else if (length() > Format.LONGEST_TEXT) {
            note("is left out: a text has at most " + Format.LONGEST_TEXT + " characters.");
        } else {
            addCharacters(name, at);
        }
    }

    private void addNumber(String name, int at) {
        int decimals = size("small") + size("tail") + size("fraction");
        int whole = size("whole") + size("large");
        if (whole + decimals > Format.MOST_DIGITS) {
            note("is left out: a number has at most " + Format.MOST_DIGITS + " digits.");
            return;
        }
        String field = draft.add(
                item.line,
                name,
                new Format.Numeric(whole, decimals, isSigned(), false),
                RecordDraft.span(at, length(), type()));
        if (size("large") > 0) {
            draft.calculate(field + " = " + field + " * " + BigInteger.TEN.pow(size("large")));
        }
        if (type() == StoredType.NUMBER && decimals > 0) {
            draft.calculate(field + " = " + field + " / " + BigInteger.TEN.pow(decimals));
        }
        if (item.usage.equals("COMP-5")
                || ((type() == StoredType.BINARY || type() == StoredType.UNSIGNED) && count("9") > 18)) {
            note("is stored as its compiler sees fit. It is taken as " + length() + " bytes, the highest first.");
        }
    }

    private void addCharacters(String name, int at) {
        Matcher edited = EDITED.matcher(picture.length() <= Format.MOST_DIGITS ? picture : "text");
        if (edited.matches()) {
            int decimals = edited.group("fraction") == null
                    ? 0
                    : edited.group("fraction").length();
            int whole = Math.max(1, count("-+$Z9") - decimals - (count("-+") > 0 ? 1 : 0));
            draft.add(
                    item.line,
                    name,
                    new Format.Numeric(whole, decimals, count("-+") > 0, false),
                    RecordDraft.span(at, length(), StoredType.NUMBER));
            return;
        }
        if (count("XA") == 0) {
            note("is taken as text: its picture " + Wording.quote(item.picture)
                    + " is edited in a way that is not read as a number.");
        }
        draft.add(item.line, name, new Format.Text(length()), RecordDraft.span(at, length(), StoredType.TEXT));
    }

    private StoredType type() {
        boolean numeric = number.matches();
        if (item.usage.equals("DISPLAY")) {
            return !numeric ? StoredType.TEXT : isSigned() && item.separateSign ? StoredType.NUMBER : StoredType.ZONED;
        }
        if (numeric && item.usage.matches("COMP-3|PACKED-DECIMAL")) {
            return StoredType.PACKED;
        }
        if (numeric && item.usage.matches("COMP(-[45])?|BINARY")) {
            return isSigned() ? StoredType.BINARY : StoredType.UNSIGNED;
        }
        throw draft.refusal(
                item.line,
                "the length of " + Wording.quote(item.name) + " is not known for usage " + item.usage
                        + ". Make it FILLER PIC X(n).");
    }

    private boolean isSigned() {
        return picture.startsWith("S");
    }

    private boolean isFloat() {
        return item.usage.matches("COMP-[12]");
    }

    private boolean isWide() {
        return count("NG") > 0 || item.usage.matches("NATIONAL|DISPLAY-1");
    }

    private int size(String group) {
        return number.group(group) == null ? 0 : number.group(group).length();
    }

    private int count(String symbols) {
        return (int)
                picture.chars().filter(symbol -> symbols.indexOf(symbol) >= 0).count();
    }

    private void note(String note) {
        draft.note(item.line, Wording.quote(item.name) + " " + note);
    }
}
