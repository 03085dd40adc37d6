package rapgen.engine.source.fixed;

import rapgen.config.problem.Wording;
import rapgen.definition.file.Field;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.Target;

/** Decodes a zoned number from characters, where the last digit and the sign share a letter. */
public final class OverpunchDecoder implements Runnable {
    static final String POSITIVE = "{ABCDEFGHI";
    static final String NEGATIVE = "}JKLMNOPQR";
    /** The other usual way to write minus in ASCII: the digit with bit 6 set. */
    private static final String NEGATIVE_ASCII = "pqrstuvwxy";

    private static final String LAST = "0123456789" + POSITIVE + NEGATIVE + NEGATIVE_ASCII;

    private final Cell cell;
    private final Target target;
    private final Field.Span span;
    private final int centuryFrom;
    private final StoredNumber number = new StoredNumber();

    public OverpunchDecoder(Cell cell, Target target, int centuryFrom) {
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
        } else if (cell.to() - cell.from() != span.length()
                || !read(cell.bytes(), cell.from(), cell.to())
                || !number.putInto(target, centuryFrom)) {
            throw BadRecord.in(
                    target.field(),
                    Wording.quote(cell.text()) + " is not " + FieldCharacters.expected(target.field()) + ".");
        }
    }

    private boolean read(byte[] bytes, int from, int to) {
        number.start(target.decimals());
        int at = from;
        while (bytes[at] == ' ') {
            at++;
        }
        for (; at < to - 1; at++) {
            if (!number.digit(bytes[at] - '0')) {
                return false;
            }
        }
        int last = LAST.indexOf(bytes[at]);
        number.sign(last >= 20);
        return last >= 0 && number.digit(last % 10);
    }
}
