package rapgen.engine.source.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.Cell;
import rapgen.problem.Wording;
import rapgen.text.Glyphs;

/** Looks at every value of a column, to find the format that reads them all and changes none. */
public final class ColumnSurvey {
    /** Words that are taken to mean no value. NA is not one: it is Namibia and North America too. */
    private static final Set<String> EMPTY_WORDS = Set.of("NULL", "null", "N/A", "n/a", "#N/A", "\\N");

    /** Those that mean no value in a column of text too. */
    private static final Set<String> DATABASE_NULLS = Set.of("NULL", "null", "\\N");

    private static final Pattern TIME =
            Pattern.compile("[ T](?!00?[:.]00(?:[:.]00(?:\\.0+)?)?(?![0-9:.]))[0-9]{1,2}:[0-9]");
    private static final int USUAL_WIDTH = 20;
    private static final int USUAL_DIGITS = 9;

    private final Numbers byPoint = new Numbers('.');
    private final Numbers byComma = new Numbers(',');
    private final ColumnSigns signs = new ColumnSigns();
    private final DateSpelling date;
    private final Set<String> emptyWords = new TreeSet<>();
    private long filled;
    private int width;
    private boolean lowerCase;
    private long nulls;
    private boolean marked;
    private boolean hasComma;
    private boolean timed;
    private boolean dates = true;
    private int orders = DateSpelling.ANY_ORDER;

    /** For each set of orders: whether some value means different days under them. */
    private final BitSet doubtful = new BitSet();

    private long others;
    private String firstOther = "";

    /** The note is empty if there is nothing to tell. */
    public record Verdict(Format format, Set<String> emptyWords, String note) {}

    private static final class Numbers {
        final char mark;
        boolean fit = true;
        boolean signed;
        int digits;
        int decimals;

        Numbers(char mark) {
            this.mark = mark;
        }

        boolean take(Cell cell, String text) {
            Optional<BigDecimal> number = NumberSpelling.read(text, cell.isNumber() ? '.' : mark)
                    .filter(read -> !NumberSpelling.isShortened(read));
            number.ifPresent(read -> {
                signed |= read.signum() < 0 || NumberSpelling.hasSide(text);
                digits = Math.max(digits, Math.max(1, read.precision() - read.scale()));
                decimals = Math.max(decimals, read.scale());
            });
            fit &= number.isPresent();
            return number.isPresent();
        }
    }

    public ColumnSurvey(int centuryFrom) {
        this.date = new DateSpelling(centuryFrom);
    }

    /** Whether a text could be a value of a number or date column, and so is unlikely as a header. */
    public static boolean isValue(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return NumberSpelling.read(text, '.').isPresent()
                || NumberSpelling.read(text, ',').isPresent()
                || new DateSpelling(0).read(bytes, 0, bytes.length);
    }

    /** Whether a text is neither a value nor one of the ways to say that there is none. */
    public static boolean isWord(String text) {
        return text.codePoints()
                        .anyMatch(next -> Character.isLetter(next)
                                || next == '%'
                                || Character.getType(next) == Character.CURRENCY_SYMBOL)
                && !EMPTY_WORDS.contains(text)
                && !text.startsWith("#")
                && !isValue(text);
    }

    public void take(Cell cell, Supplier<String> place) {
        String text = cell.text();
        width = Math.max(width, Glyphs.width(text));
        if (EMPTY_WORDS.contains(text)) {
            emptyWords.add(text);
            nulls += DATABASE_NULLS.contains(text) ? 1 : 0;
        } else if (!NumberSpelling.isBlank(text)) {
            filled++;
            signs.take(cell, text.strip());
            lowerCase = lowerCase || text.chars().anyMatch(Character::isLowerCase);
            // A column that is plainly text is only measured.
            boolean typed = (others < 100 || others * 2 < filled) && takeTyped(cell, text);
            if (!typed && others++ == 0) {
                firstOther = place.get() + " has " + Wording.quote(text);
            }
        }
    }

    private boolean takeTyped(Cell cell, String text) {
        boolean point = byPoint.take(cell, text);
        boolean number = byComma.take(cell, text) || point;
        if (number) {
            signs.takeNumber(text.strip());
        }
        hasComma |= text.contains(",");
        marked |= !cell.isNumber() && (text.contains(",") || text.contains("."));
        boolean day = !number && date.read(cell.bytes(), cell.from(), cell.to()) && date.validOrders() != 0;
        dates &= day;
        timed |= day && TIME.matcher(text).find();
        if (day && date.dependsOnOrder()) {
            orders &= date.validOrders();
            for (int set = 1; set <= DateSpelling.ANY_ORDER; set++) {
                int both = set;
                if (IntStream.of(1, 2, 4)
                                .filter(order -> (both & order) != 0)
                                .mapToLong(date::day)
                                .distinct()
                                .count()
                        > 1) {
                    doubtful.set(set);
                }
            }
        }
        return number || day;
    }

    /** The decimal mark that its numbers show; 0 if they show none. */
    public char mark() {
        return byPoint.fit == byComma.fit ? 0 : byPoint.fit ? '.' : ',';
    }

    /** Whether it has no value at all. */
    public boolean isEmpty() {
        return width == 0;
    }

    /** The format of a column whose type a database declares. */
    public Verdict declared(ValueType type, int decimals) {
        if (type == ValueType.NUMBER && byPoint.fit) {
            byPoint.decimals = Math.max(byPoint.decimals, decimals);
            byPoint.digits = filled == 0 ? USUAL_DIGITS : byPoint.digits;
            return number(byPoint);
        }
        return type == ValueType.DATE && dates
                ? asDate()
                : text(type == ValueType.TEXT ? "" : "is text, because " + firstOther + ".");
    }

    /**
     * The format of a column that only its values describe.
     *
     * @param stated the decimal mark that is stated for the file, or 0
     * @param shown the one that its other columns show, or 0
     */
    public Verdict guessed(char stated, char shown, boolean pointIsDecimal) {
        if (filled == 0) {
            return text("has no values, so it is taken as text.");
        }
        if (dates) {
            return orders == 0 || doubtful.get(orders)
                    ? text(
                            "is text, because its dates do not show one order of day, month and year. Give it format: date and, for example, stored: DD/MM/YYYY.")
                    : asDate();
        }
        if (signs.isPeriods()) {
            return text("is text, because its values look like months. If they are amounts, give it a number format.");
        }
        if (others > 0 || signs.hasCode()) {
            return text(whyText());
        }
        char mark = stated != 0
                ? stated
                : mark() != 0 ? mark() : shown != 0 ? shown : !marked || (pointIsDecimal && !hasComma) ? '.' : 0;
        if (mark == 0 && byPoint.fit) {
            return text(
                    "is text, because its numbers may have three decimals or a thousands mark. Import it again with the decimal mark stated.");
        }
        Numbers numbers = mark == ',' ? byComma : byPoint;
        return numbers.fit
                ? number(numbers)
                : text("is text, because its values are not all numbers with one decimal mark, nor all dates.");
    }

    /** Empty for a column that is plainly text or codes. */
    private String whyText() {
        if (!signs.hasCode() && others * 2 <= filled) {
            return "is text, because " + firstOther
                    + ". If it should hold numbers or dates, correct that, or name the word under \"empty\".";
        }
        return signs.amount()
                .map(amount ->
                        "looks like amounts, such as " + amount + ", but is text and cannot be totalled, because "
                                + (others > 0 ? firstOther : "some of its numbers are written as codes are")
                                + ". If they are amounts, save them as plain numbers.")
                .orElse("");
    }

    private Verdict number(Numbers numbers) {
        return numbers.digits + numbers.decimals > Format.MOST_DIGITS
                ? text("is text, because a number has at most " + Format.MOST_DIGITS + " digits.")
                : new Verdict(
                        new Format.Numeric(numbers.digits, numbers.decimals, numbers.signed, false),
                        emptyWords,
                        signs.hasMergedCells()
                                ? "is a number, so a merged cell counts in its first row only. If it holds codes, give it a text format."
                                : "");
    }

    private Verdict asDate() {
        return new Verdict(
                Format.date(),
                emptyWords,
                timed ? "is a date, and its time of day is not read. To keep that, give it a text format." : "");
    }

    private Verdict text(String note) {
        return new Verdict(
                new Format.Text(width == 0 ? USUAL_WIDTH : Math.min(width, Format.LONGEST_TEXT)), nullWords(), note);
    }

    /** One NULL among names in capitals may be a name. Among other text, or more often, it is a database's. */
    private Set<String> nullWords() {
        return emptyWords.stream()
                .filter(word -> DATABASE_NULLS.contains(word)
                        && (nulls > 1 || filled == 0 || word.equals("\\N") || (word.equals("NULL") && !allCapitals())))
                .collect(Collectors.toSet());
    }

    private boolean allCapitals() {
        return !lowerCase && others > 0;
    }
}
