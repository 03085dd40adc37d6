package rapgen.definition.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;

/** One data item of a copybook, with the items under it. */
final class CobolItem {
    private static final Pattern USAGE = Pattern.compile(
            "COMP(UTATIONAL)?(-\\w+)?|BINARY(-\\w+)?|PACKED-DECIMAL|DISPLAY(-1)?|NATIONAL|INDEX|(\\w+-)?POINTER");
    private static final Pattern CLAUSE = Pattern.compile(
            "PIC(TURE)?|USAGE|OCCURS|REDEFINES|VALUES?|SIGN|LEADING|TRAILING|SYNC(HRONIZED)?|JUST(IFIED)?|BLANK|"
                    + USAGE.pattern());
    private static final Pattern NO_BEARING = Pattern.compile(
            "IS|USAGE|SIGN|TRAILING|CHARACTER|JUST(IFIED)?|RIGHT|LEFT|BLANK|WHEN|ZERO(E?S)?|GLOBAL|EXTERNAL|TIMES");

    final int line;
    final int level;
    final String name;
    final List<CobolItem> children = new ArrayList<>();

    String picture = "";
    String usage;
    String redefines = "";

    /** 0 if it is no table. */
    int occurs;

    boolean varies;
    boolean separateSign;
    boolean leadingSign;

    private final Deque<String> words;
    private final RecordDraft draft;

    /** An item takes its usage and its kind of sign from its group. */
    CobolItem(CobolEntries.Entry entry, @Nullable CobolItem group, RecordDraft draft) {
        this.draft = draft;
        this.words = new ArrayDeque<>(entry.words());
        this.line = entry.line();
        this.level = Integer.parseInt(words.pop());
        this.name = words.isEmpty() || CLAUSE.matcher(words.element()).matches() ? "FILLER" : words.pop();
        this.usage = group == null ? "DISPLAY" : group.usage;
        this.separateSign = group != null && group.separateSign;
        this.leadingSign = group != null && group.leadingSign;
        while (!words.isEmpty()) {
            clause(words.pop());
        }
    }

    private void clause(String word) {
        switch (word) {
            case "PIC", "PICTURE" -> picture = operand(word);
            case "REDEFINES" -> redefines = operand(word);
            case "OCCURS" -> table();
            case "LEADING", "TRAILING" -> {
                leadingSign = word.equals("LEADING");
                separateSign = false;
            }
            case "SEPARATE" -> separateSign = true;
            case "VALUE", "VALUES" -> skipOperands();
            case "SYNC", "SYNCHRONIZED" ->
                throw draft.refusal(
                        line, "SYNC adds bytes that depend on the compiler. Write them as FILLER, and remove SYNC.");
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
            throw draft.refusal(line, "OCCURS needs a number, not " + Wording.quote(count) + ".");
        }
        occurs = Integer.parseInt(count);
        varies = words.contains("DEPENDING");
        skipOperands();
    }

    private String operand(String clause) {
        if ("IS".equals(words.peek())) {
            words.pop();
        }
        if (words.isEmpty()) {
            throw draft.refusal(line, "something is missing after " + clause + ".");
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
        return draft.refusal(
                line,
                Wording.quote(word) + " is not a clause of " + Wording.quote(name)
                        + ". Is a full stop missing before it?");
    }
}
