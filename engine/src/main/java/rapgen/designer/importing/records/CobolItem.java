package rapgen.designer.importing.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** One data item of a copybook, with the items under it. */
final class CobolItem {
    private static final Pattern USAGE = Pattern.compile(
            "COMP(UTATIONAL)?(-\\w+)?|BINARY(-\\w+)?|PACKED-DECIMAL|DISPLAY(-1)?|NATIONAL|INDEX|(\\w+-)?POINTER");
    private static final Pattern CLAUSE = Pattern.compile(
            "PIC(TURE)?|USAGE|OCCURS|DEPENDING|REDEFINES|VALUES?|SIGN|LEADING|TRAILING|SYNC(HRONI[SZ]ED)?|JUST(IFIED)?|BLANK|"
                    + USAGE.pattern());
    private static final Pattern NO_BEARING = Pattern.compile(
            "IS|USAGE|SIGN|TRAILING|CHARACTER|JUST(IFIED)?|RIGHT|LEFT|BLANK|WHEN|ZERO(E?S)?|GLOBAL|EXTERNAL|TIMES");

    final SourceLine line;
    final int level;
    final String name;
    final @Nullable CobolItem group;
    final List<CobolItem> children = new ArrayList<>();

    String picture = "";
    String usage;
    String redefines = "";

    /** 0 if it is no table. */
    int occurs;

    /** The name of the table's count, then those of the groups that qualify it; empty if its size is fixed. */
    final List<String> dependsOn = new ArrayList<>();

    boolean synchronised;
    boolean hasOwnSign;
    boolean separateSign;
    boolean leadingSign;

    private final Deque<String> words;

    /** An item takes its usage, its kind of sign and SYNC from its group. */
    CobolItem(CobolEntry entry, @Nullable CobolItem group) {
        this.group = group;
        this.words = new ArrayDeque<>(entry.words());
        this.line = entry.line();
        this.level = Integer.parseInt(words.pop());
        this.name = words.isEmpty() || CLAUSE.matcher(words.element()).matches() ? "FILLER" : words.pop();
        this.usage = group == null ? "DISPLAY" : group.usage;
        this.separateSign = group != null && group.separateSign;
        this.leadingSign = group != null && group.leadingSign;
        this.synchronised = group != null && group.synchronised;
        while (!words.isEmpty()) {
            clause(words.pop());
        }
    }

    /** Whether groups of these names stand around it, from the inside out. */
    boolean isUnder(List<String> names) {
        return names.isEmpty()
                || (group != null
                        && group.isUnder(group.name.equals(names.get(0)) ? names.subList(1, names.size()) : names));
    }

    /** Whether every table that it is or lies in also holds the other item. */
    boolean repeatsWith(CobolItem other) {
        return occurs > 0 ? other.liesIn(this) : group == null || group.repeatsWith(other);
    }

    private boolean liesIn(CobolItem outer) {
        return group != null && (group.equals(outer) || group.liesIn(outer));
    }

    private void clause(String word) {
        switch (word) {
            case "PIC", "PICTURE" -> picture = operand(word);
            case "REDEFINES" -> redefines = operand(word);
            case "OCCURS" -> table();
            case "LEADING", "TRAILING" -> {
                leadingSign = word.equals("LEADING");
                separateSign = false;
                hasOwnSign = true;
            }
            case "SEPARATE" -> {
                separateSign = true;
                hasOwnSign = true;
            }
            case "DEPENDING" -> dependence();
            case "ASCENDING", "DESCENDING", "INDEXED" -> skipOperands();
            case "VALUE", "VALUES" -> skipOperands();
            case "SYNC", "SYNCHRONIZED", "SYNCHRONISED" -> synchronised = true;
            default -> {
                if (USAGE.matcher(word).matches()) {
                    usage = word.replace("UTATIONAL", "");
                } else if (!NO_BEARING.matcher(word).matches()) {
                    throw unknown(word);
                }
            }
        }
    }

    private void table() {
        String count = operand("OCCURS");
        if ("TO".equals(words.peek())) {
            count = operand(words.pop());
        }
        if (!count.matches("0*[1-9][0-9]{0,6}")) {
            throw line.refusal("OCCURS needs a number, not " + Wording.quote(count) + ".");
        }
        occurs = Integer.parseInt(count);
        skipOperands();
    }

    private void dependence() {
        if (occurs == 0 || !dependsOn.isEmpty()) {
            throw unknown("DEPENDING");
        }
        if ("ON".equals(words.peek())) {
            words.pop();
        }
        dependsOn.add(operand("DEPENDING ON"));
        while ("OF".equals(words.peek()) || "IN".equals(words.peek())) {
            dependsOn.add(operand(words.pop()));
        }
    }

    private String operand(String clause) {
        if ("IS".equals(words.peek())) {
            words.pop();
        }
        if (words.isEmpty()) {
            throw line.refusal("something is missing after " + clause + ".");
        }
        return words.pop();
    }

    /** A level number and a name among them show that the entry has run on into the next. */
    private void skipOperands() {
        while (!words.isEmpty() && !CLAUSE.matcher(words.element()).matches()) {
            String word = words.pop();
            if (word.matches("[0-9]{1,2}")
                    && !words.isEmpty()
                    && words.element().matches(".*\\p{L}.*")
                    && !CLAUSE.matcher(words.element()).matches()) {
                throw unknown(word);
            }
        }
    }

    private WrongCall unknown(String word) {
        return line.refusal(Wording.quote(word) + " is not a clause of " + Wording.quote(name)
                + ". Is a full stop missing before it?");
    }
}
