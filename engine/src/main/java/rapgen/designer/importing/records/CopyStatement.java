package rapgen.designer.importing.records;

import java.util.ArrayList;
import java.util.List;
import rapgen.problem.Wording;

/** {@code COPY member [OF library] [SUPPRESS] [REPLACING a BY b ...].} */
final class CopyStatement {
    private static final int MOST_REPLACEMENTS = 100;
    private static final int LONGEST_OPERAND = 100;

    final SourceLine line;
    final String member;

    /** Empty if it names none. */
    final String library;

    private final List<TextWord> words;
    private final List<Replacement> replacements = new ArrayList<>();
    private int next;

    private enum Part {
        WHOLE,
        LEADING,
        TRAILING
    }

    private record Replacement(Part part, List<String> old, List<TextWord> by) {
        boolean standsAt(List<TextWord> text, int at) {
            if (part != Part.WHOLE) {
                String word = text.get(at).text();
                return part == Part.LEADING ? word.startsWith(old.get(0)) : word.endsWith(old.get(0));
            }
            for (int i = 0; i < old.size(); i++) {
                if (at + i == text.size() || !text.get(at + i).is(old.get(i))) {
                    return false;
                }
            }
            return true;
        }

        List<TextWord> insteadOf(TextWord first) {
            if (part == Part.WHOLE) {
                return by;
            }
            String piece = by.isEmpty() ? "" : by.get(0).text();
            int cut = old.get(0).length();
            String word = part == Part.LEADING
                    ? piece + first.text().substring(cut)
                    : first.text().substring(0, first.text().length() - cut) + piece;
            return word.isEmpty() ? List.of() : List.of(new TextWord(word, false, first.line()));
        }
    }

    /** Reads the statement whose word COPY stands at {@code start}. */
    CopyStatement(List<TextWord> words, int start) {
        this.words = words;
        this.line = words.get(start).line();
        this.next = start + 1;
        this.member = name();
        this.library = takes("OF") || takes("IN") ? name() : "";
        takes("SUPPRESS");
        if (takes("REPLACING")) {
            do {
                replacements.add(replacement());
            } while (next < words.size() && !words.get(next).is(TextWord.FULL_STOP));
        }
        if (next < words.size() && !takes(TextWord.FULL_STOP)) {
            throw line.refusal(Wording.quote(take().text()) + " is no part of COPY. Is a full stop missing before it?");
        }
    }

    /** The index of the first word after the statement. */
    int end() {
        return next;
    }

    /** A member's text with the replacements made. Replaced text is not looked at again. */
    List<TextWord> replacedIn(List<TextWord> text, CopyBudget budget) {
        List<TextWord> result = new ArrayList<>();
        // A word that takes the place of others, or follows a gap that they left, keeps the space before them.
        boolean spaced = false;
        for (int at = 0; at < text.size(); ) {
            TextWord first = text.get(at);
            int here = at;
            Replacement found = replacements.stream()
                    .filter(replacement -> replacement.standsAt(text, here))
                    .findFirst()
                    .orElse(null);
            List<TextWord> put = found == null ? List.of(first) : found.insteadOf(first);
            spaced |= !first.joined();
            for (int i = 0; i < put.size(); i++) {
                result.add(new TextWord(
                        put.get(i).text(), i == 0 ? !spaced : put.get(i).joined(), first.line()));
                budget.spend(put.get(i).text().length(), line);
            }
            spaced &= put.isEmpty();
            at += found == null ? 1 : found.old().size();
        }
        return result;
    }

    private String name() {
        StringBuilder name = new StringBuilder();
        joinedWords().forEach(word -> name.append(word.text()));
        return name.toString().replaceAll("^['\"]|['\"]$", "");
    }

    private Replacement replacement() {
        Part part = takes("LEADING") ? Part.LEADING : takes("TRAILING") ? Part.TRAILING : Part.WHOLE;
        List<TextWord> old = operand();
        if (old.isEmpty() || !takes("BY")) {
            throw line.refusal("REPLACING needs pairs such as ==OLD== BY ==NEW==, and then a full stop.");
        }
        List<TextWord> by = operand();
        if (part != Part.WHOLE && (old.size() > 1 || by.size() > 1)) {
            throw line.refusal("REPLACING " + part + " takes a part of one word on each side of BY.");
        }
        if (replacements.size() == MOST_REPLACEMENTS || old.size() > LONGEST_OPERAND) {
            throw line.refusal("REPLACING may have at most " + MOST_REPLACEMENTS + " pairs, and look for at most "
                    + LONGEST_OPERAND + " words in each.");
        }
        return new Replacement(part, old.stream().map(TextWord::text).toList(), by);
    }

    private List<TextWord> operand() {
        List<TextWord> operand = new ArrayList<>();
        if (takes("==")) {
            while (!takes("==")) {
                operand.add(take());
            }
            return operand;
        }
        operand.addAll(joinedWords());
        while (next < words.size()
                && (words.get(next).is("OF") || words.get(next).is("IN"))) {
            operand.add(take());
            operand.addAll(joinedWords());
        }
        return operand;
    }

    private List<TextWord> joinedWords() {
        int start = next;
        if (take().is(TextWord.FULL_STOP)) {
            throw line.refusal("something is missing before the full stop of COPY.");
        }
        while (next < words.size() && words.get(next).joined()) {
            next++;
        }
        return words.subList(start, next);
    }

    private boolean takes(String word) {
        boolean found = next < words.size() && words.get(next).is(word);
        next += found ? 1 : 0;
        return found;
    }

    private TextWord take() {
        if (next == words.size()) {
            throw line.refusal("the text ends within COPY. Is a name, a closing == or a full stop missing?");
        }
        return words.get(next++);
    }
}
