package rapgen.engine.source.fixed;

import rapgen.definition.file.Field;
import rapgen.definition.file.Sign;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.problem.Wording;

/** Decodes a zoned number from characters, where the sign shares a letter with a digit or has a place of its own. */
public final class ZonedDecoder implements Runnable {
    static final String POSITIVE = "{ABCDEFGHI";
    static final String NEGATIVE = "}JKLMNOPQR";
    /** The other usual way to write minus in ASCII: the digit with bit 6 set. */
    private static final String NEGATIVE_ASCII = "pqrstuvwxy";

    private static final String PUNCHED = "0123456789" + POSITIVE + NEGATIVE + NEGATIVE_ASCII;

    private final Cell cell;
    private final FieldSlot target;
    private final Field.Span span;
    private final int centuryFrom;
    private final StoredNumber number = new StoredNumber();

    public ZonedDecoder(Cell cell, FieldSlot target, int centuryFrom) {
        this.cell = cell;
        this.target = target;
        this.span = (Field.Span) target.field().position();
        this.centuryFrom = centuryFrom;
    }

    @Override
    public void run() {
        cell.locate();
        if (cell.from() == cell.to()) {
            target.set(FieldCharacters.blankValue(target.field()));
        } else if (!read(cell.bytes(), cell.from(), cell.to()) || !number.putInto(target, centuryFrom)) {
            throw BadRecord.in(
                    target.field(),
                    Wording.quote(cell.text()) + " is not " + FieldCharacters.expected(target.field()) + "."
                            + OtherLayouts.ADVICE);
        }
    }

    private boolean read(byte[] bytes, int from, int to) {
        number.start(target.decimals());
        // A cell ends before its trailing spaces, and a space is one way to write plus.
        if (span.sign() == Sign.TRAILING_SEPARATE && to - from == span.length() - 1) {
            return digits(bytes, afterSpaces(bytes, from), to);
        }
        return to - from == span.length()
                && switch (span.sign()) {
                    case TRAILING -> digits(bytes, afterSpaces(bytes, from), to - 1) && punched(bytes[to - 1]);
                    case LEADING -> punched(bytes[from]) && digits(bytes, from + 1, to);
                    case TRAILING_SEPARATE ->
                        digits(bytes, afterSpaces(bytes, from), to - 1) && separate(bytes[to - 1]);
                    case LEADING_SEPARATE -> separate(bytes[from]) && digits(bytes, afterSpaces(bytes, from + 1), to);
                };
    }

    private static int afterSpaces(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] == ' ') {
            at++;
        }
        return at;
    }

    private boolean digits(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!number.digit(bytes[at] - '0')) {
                return false;
            }
        }
        return true;
    }

    private boolean punched(byte character) {
        int found = PUNCHED.indexOf(character);
        number.sign(found >= 20);
        return found >= 0 && number.digit(found % 10);
    }

    private boolean separate(byte character) {
        number.sign(character == '-');
        return character == '-' || character == '+' || character == ' ';
    }
}
