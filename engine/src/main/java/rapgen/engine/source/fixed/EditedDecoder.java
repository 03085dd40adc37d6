package rapgen.engine.source.fixed;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.problem.Wording;

/**
 * Decodes what a COBOL edited picture prints, such as {@code $**1,200.50CR}. Such a number always shows all its
 * decimals, so the mark before them is the decimal mark, whether it is a point or a comma.
 */
public final class EditedDecoder implements Runnable {
    private static final String BEFORE = "[ *\\p{Sc}]*+(?<before>[-+])?[ *\\p{Sc}]*+";
    private static final String WHOLE = "(?<whole>[0-9]*+(?:(?:[.,][0-9]{2,3})*[.,][0-9]{3})?)";
    private static final String AFTER = "[ *\\p{Sc}]*+(?<after>[-+]|CR|DB)?";
    private static final Pattern PUNCHED = Pattern.compile("[0-9]*+[.,][0-9]*+.");

    private final Cell cell;
    private final FieldSlot target;
    private final Matcher parts;
    private final StoredNumber number = new StoredNumber();

    public EditedDecoder(Cell cell, FieldSlot target) {
        this.cell = cell;
        this.target = target;
        // With asterisks for its zeros, a zero is nothing but asterisks and the mark.
        String fraction = target.decimals() == 0
                ? "(?<mark>[.,]?)(?<fraction>)"
                : "(?<mark>[.,])(?<fraction>[0-9]{%1$d}|(?<=\\*.)\\*{%1$d})".formatted(target.decimals());
        this.parts = Pattern.compile(BEFORE + WHOLE + fraction + AFTER).matcher("");
    }

    @Override
    public void run() {
        cell.locate();
        String text = cell.text();
        if (text.isEmpty()) {
            target.set(FieldCharacters.blankValue(target.field()));
        } else if (!parts.reset(unpunched(text)).matches() || !read(text)) {
            throw BadRecord.in(
                    target.field(),
                    Wording.quote(text) + " is not an edited number with " + Wording.count(target.decimals(), "decimal")
                            + ". Check the field's \"format\", \"at\" and \"length\"." + OtherLayouts.ADVICE);
        }
    }

    /** 305.0L as 305.03-: what the picture S999.99 holds. */
    private static String unpunched(String text) {
        int last = text.length() - 1;
        int found = (ZonedDecoder.POSITIVE + ZonedDecoder.NEGATIVE).indexOf(text.charAt(last));
        return found >= 0 && PUNCHED.matcher(text).matches()
                ? text.substring(0, last) + found % 10 + (found < 10 ? "+" : "-")
                : text;
    }

    private boolean read(String text) {
        String whole = parts.group("whole");
        String mark = parts.group("mark");
        String digits = whole + parts.group("fraction");
        String before = parts.group("before");
        String after = parts.group("after");
        if ((before != null && after != null)
                || (!mark.isEmpty() && whole.contains(mark))
                || (digits.isEmpty() && !text.contains("*"))) {
            return false;
        }
        number.start(target.decimals());
        digits.chars().filter(Character::isDigit).forEach(digit -> number.digit(digit - '0'));
        number.sign("-".equals(before) || (after != null && !after.equals("+")));
        return number.putInto(target, 0);
    }
}
