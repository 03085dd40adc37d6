package rapgen.designer.importing.records;

import java.util.ArrayList;
import java.util.List;
import rapgen.problem.Wording;

/** Puts the text of members in the place of the COPY statements that name them. */
final class CopyExpander {
    private static final int DEEPEST = 20;
    private static final int MOST_COPIES = 1000;

    private final CopyMembers members;
    private final RecordDraft draft;
    private final CopyBudget budget = new CopyBudget();
    private final List<String> open = new ArrayList<>();
    private int copies;

    CopyExpander(CopyMembers members, RecordDraft draft) {
        this.members = members;
        this.draft = draft;
    }

    List<TextWord> expanded(String source, String text) {
        open.add(source);
        List<TextWord> words = TextWord.of(source, text);
        List<TextWord> result = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            if (isCopy(words, at)) {
                CopyStatement copy = new CopyStatement(words, at);
                result.addAll(copied(copy));
                at = copy.end();
            } else {
                result.add(words.get(at++));
            }
        }
        open.remove(open.size() - 1);
        return result;
    }

    /** In a name such as :COPY:-ID the word is joined to others. */
    private static boolean isCopy(List<TextWord> words, int at) {
        return words.get(at).is("COPY") && !words.get(at).joined();
    }

    private List<TextWord> copied(CopyStatement copy) {
        String name = fileOf(copy);
        if (open.contains(name)) {
            throw copy.line.refusal("COPY goes in a circle: "
                    + String.join(" copies ", open.subList(open.indexOf(name), open.size())) + " copies " + name + ".");
        }
        if (open.size() > DEEPEST || ++copies > MOST_COPIES) {
            throw copy.line.refusal("COPY may be nested " + DEEPEST + " deep, and be used " + MOST_COPIES + " times.");
        }
        if (!copy.library.isEmpty()) {
            draft.note(
                    copy.line,
                    "the library " + Wording.quote(copy.library) + " is not looked for: " + name + " is copied.");
        }
        String text = members.text().apply(name);
        budget.spend(text.length(), copy.line);
        return copy.replacedIn(expanded(name, text), budget);
    }

    private String fileOf(CopyStatement copy) {
        String member = Wording.quote(copy.member);
        if (copy.member.contains("/") || copy.member.contains("\\")) {
            throw copy.line.refusal(
                    "COPY " + member + " names another folder. Name the member alone. " + members.advice());
        }
        List<String> found = members.find(copy.member);
        if (found.size() != 1) {
            throw copy.line.refusal(
                    found.isEmpty()
                            ? "there is no member " + member + " to COPY, with or without .cpy, .copy, .cbl or .cob. "
                                    + members.advice()
                            : "COPY " + member + " may mean " + String.join(" or ", found) + ". Keep one of them.");
        }
        return found.get(0);
    }
}
