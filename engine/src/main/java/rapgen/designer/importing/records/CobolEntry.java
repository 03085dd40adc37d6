package rapgen.designer.importing.records;

import java.util.ArrayList;
import java.util.List;

/** The words of COBOL source up to a full stop, in upper case. */
record CobolEntry(SourceLine line, List<String> words) {
    static List<CobolEntry> of(List<TextWord> source) {
        List<CobolEntry> entries = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= source.size(); at++) {
            if (at == source.size() || source.get(at).is(TextWord.FULL_STOP)) {
                if (at > start) {
                    entries.add(new CobolEntry(source.get(start).line(), joined(source.subList(start, at))));
                }
                start = at + 1;
            }
        }
        return entries;
    }

    private static List<String> joined(List<TextWord> parts) {
        List<StringBuilder> words = new ArrayList<>();
        for (TextWord part : parts) {
            if (words.isEmpty() || !part.joined()) {
                words.add(new StringBuilder());
            }
            words.get(words.size() - 1).append(part.text());
        }
        return words.stream().map(StringBuilder::toString).toList();
    }
}
