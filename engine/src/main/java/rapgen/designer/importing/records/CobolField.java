package rapgen.designer.importing.records;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.definition.file.Sign;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.Format;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Wording;

/** An elementary item: the bytes that it takes, and the field that reads them. */
final class CobolField {
    private static final Pattern REPEATED = Pattern.compile("(.)\\(([0-9]{1,7})\\)");
    private static final Pattern NUMERIC = Pattern.compile(
            "(?<sign>S?)(?:V?(?<small>P+)(?<tail>9+)|(?<whole>9*)(?:(?<large>P+)V?|V?(?<fraction>9*)))");
    private static final Pattern ZONED_WITH_SIGN = Pattern.compile("[-+]?Z*9*V[Z9]+|Z*9*V[Z9]+[-+]");

    /** A float has no picture, so this holds until the data shows what is needed. */
    private static final Format FLOAT_FORMAT = new Format.Numeric(9, 9, true, false);

    private final CobolItem item;
    private final RecordDraft draft;
    private final String picture;
    private final Matcher number;
    private final int length;

    CobolField(CobolItem item, RecordDraft draft) {
        this.item = item;
        this.draft = draft;
        int[] total = {0};
        this.picture = REPEATED.matcher(item.picture).replaceAll(found -> {
            total[0] += Integer.parseInt(found.group(2));
            if (total[0] > Storage.LONGEST_RECORD) {
                throw item.line.refusal("a record may be at most 1 MB.");
            }
            return Matcher.quoteReplacement(found.group(1).repeat(Integer.parseInt(found.group(2))));
        });
        this.number = NUMERIC.matcher(picture.contains("9") && picture.length() < 100 ? picture : "text");
        this.length = isFloat() || picture.matches("[-+*\\p{Sc}.,/09ABCDEGNPRSVXZ]+") ? measured() : 0;
        if (length == 0) {
            throw item.line.refusal(Wording.quote(item.name)
                    + " has no picture that gives its length. Give it a PIC, or make it FILLER PIC X(n).");
        }
    }

    int length() {
        return length;
    }

    private int measured() {
        if (isWide()) {
            return 2 * picture.length();
        }
        int digits = count("9");
        return switch (type()) {
            case FLOAT -> Float.BYTES;
            case DOUBLE -> Double.BYTES;
            case PACKED -> digits / 2 + 1;
            case BINARY, UNSIGNED ->
                digits <= 4
                        ? 2
                        : digits <= 9
                                ? 4
                                : digits <= 18 ? 8 : (BigInteger.TEN.pow(digits).bitLength() + 8) / 8;
            case ZONED -> digits + (sign().isSeparate() ? 1 : 0);
            default -> picture.length() - count("SVP") + (isSignedWithPoint() && item.separateSign ? 1 : 0);
        };
    }

    /** Its offset is a multiple of this. IBM aligns even a binary of eight bytes on four. */
    int alignment() {
        if (!item.synchronised || isWide()) {
            return 1;
        }
        return switch (type()) {
            case BINARY, UNSIGNED -> Math.min(length, 4);
            case FLOAT, DOUBLE -> length;
            default -> 1;
        };
    }

    /** The decimal mark that its picture shows, if any. */
    char shownMark() {
        return edited().map(EditedPicture::shownMark).orElse(EditedPicture.NO_MARK);
    }

    boolean isWholeNumber() {
        return !isFloat() && number.matches() && count("P") + size("fraction") == 0;
    }

    boolean isOneCharacter() {
        return picture.matches("[XA]");
    }

    /** Gives the field's name, unless it is left out. {@code mark} is the copybook's decimal mark. */
    Optional<String> addTo(String name, int at, char mark) {
        if (isFloat()) {
            return Optional.of(draft.add(item.line, name, FLOAT_FORMAT, RecordDraft.span(at, length, type())));
        }
        if (isWide()) {
            return leftOut("there is no type for two-byte characters.");
        }
        if (number.matches()) {
            return addNumber(name, at);
        }
        if (length > Format.LONGEST_TEXT) {
            return leftOut("a text has at most " + Format.LONGEST_TEXT + " characters.");
        }
        return edited().flatMap(edited -> addEdited(edited, name, at, mark)).or(() -> addText(name, at));
    }

    private Optional<String> addNumber(String name, int at) {
        int decimals = size("small") + size("tail") + size("fraction");
        int whole = size("whole") + size("large");
        if (whole + decimals > Format.MOST_DIGITS) {
            return leftOut("a number has at most " + Format.MOST_DIGITS + " digits.");
        }
        String field = draft.add(
                item.line,
                name,
                new Format.Numeric(whole, decimals, isSigned(), false),
                type() == StoredType.ZONED ? zoned(at, sign()) : RecordDraft.span(at, length, type()));
        if (size("large") > 0) {
            scale(field, "*", size("large"));
        }
        if (item.usage.equals("COMP-5")
                || ((type() == StoredType.BINARY || type() == StoredType.UNSIGNED) && count("9") > 18)) {
            note("is stored as its compiler sees fit. It is taken as " + length + " bytes, the highest first.");
        }
        return Optional.of(field);
    }

    private YamlValue.Keys zoned(int at, Sign sign) {
        return RecordDraft.span(at, length, StoredType.ZONED)
                .withAny("sign", sign == Sign.TRAILING ? null : sign.toString());
    }

    private Optional<String> addEdited(EditedPicture edited, String name, int at, char usualMark) {
        char mark = edited.shownMark() == EditedPicture.NO_MARK ? usualMark : edited.shownMark();
        return edited.format(mark).map(format -> {
            if (!edited.impliesPoint()) {
                boolean plain = mark == usualMark && edited.isPlain(mark) && !isSignedWithPoint();
                return draft.add(
                        item.line,
                        name,
                        format,
                        RecordDraft.span(at, length, plain ? StoredType.NUMBER : StoredType.EDITED));
            }
            if (ZONED_WITH_SIGN.matcher(picture).matches()) {
                return draft.add(
                        item.line, name, format, zoned(at, Sign.of(picture.matches("[-+].*"), format.signed())));
            }
            String credit = picture.contains("CR") ? "negative" : picture.contains("DB") ? "positive" : null;
            String field = draft.add(
                    item.line,
                    name,
                    format,
                    RecordDraft.span(at, length, StoredType.NUMBER).withAny("credit", credit));
            scale(field, "/", format.decimals());
            return field;
        });
    }

    private void scale(String field, String operator, int digits) {
        draft.calculate("IF NOT EMPTY(" + field + ") THEN " + field + " = " + field + " " + operator + " "
                + BigInteger.TEN.pow(digits));
    }

    private Optional<String> addText(String name, int at) {
        if (count("XA") == 0) {
            note("is taken as text: its picture " + Wording.quote(item.picture)
                    + " is edited in a way that is not read as a number.");
        }
        return Optional.of(
                draft.add(item.line, name, new Format.Text(length), RecordDraft.span(at, length, StoredType.TEXT)));
    }

    private Optional<EditedPicture> edited() {
        return isFloat() || number.matches()
                ? Optional.empty()
                : EditedPicture.of(isSignedWithPoint() ? "+" + picture.replace("S", "") : picture);
    }

    /** S999.99 is no standard picture, but some programs write it: a zoned number with its point in it. */
    private boolean isSignedWithPoint() {
        return (picture.startsWith("S") || item.hasOwnSign) && picture.matches("S?9*+[.,]9+");
    }

    private StoredType type() {
        if (isFloat()) {
            return item.usage.equals("COMP-1") ? StoredType.FLOAT : StoredType.DOUBLE;
        }
        boolean numeric = number.matches();
        if (item.usage.equals("DISPLAY")) {
            return numeric ? StoredType.ZONED : StoredType.TEXT;
        }
        if (numeric && item.usage.matches("COMP-3|PACKED-DECIMAL")) {
            return StoredType.PACKED;
        }
        if (numeric && item.usage.matches("COMP(-[45])?|BINARY")) {
            return picture.startsWith("S") ? StoredType.BINARY : StoredType.UNSIGNED;
        }
        throw item.line.refusal("the length of " + Wording.quote(item.name) + " is not known for usage " + item.usage
                + ". Make it FILLER PIC X(n).");
    }

    /** A group's SIGN clause is about its signed items only, but an item's own gives it a sign. */
    private boolean isSigned() {
        return picture.startsWith("S") || (item.hasOwnSign && type() == StoredType.ZONED);
    }

    private Sign sign() {
        return isSigned() ? Sign.of(item.leadingSign, item.separateSign) : Sign.TRAILING;
    }

    private boolean isFloat() {
        return item.usage.equals("COMP-1") || item.usage.equals("COMP-2");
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

    private Optional<String> leftOut(String why) {
        note("is left out: " + why);
        return Optional.empty();
    }

    private void note(String note) {
        draft.note(item.line, Wording.quote(item.name) + " " + note);
    }
}
