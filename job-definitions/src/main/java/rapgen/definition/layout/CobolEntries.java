package rapgen.definition.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits COBOL source, in fixed or free form, into its entries: the words up to each full stop. */
final class CobolEntries {
    private static final int INDICATOR = 6;
    private static final int RIGHT_MARGIN = 72;
    private static final Pattern WORD = Pattern.compile("(?:'[^']*+'?|\"[^\"]*+\"?|[^\\s'\"])++");
    private static final Pattern LISTING_ONLY = Pattern.compile("(?i)\\s*(?:(?:EJECT|SKIP[123])\\.?|>>.*)?\\s*");
    private static final Pattern LEVEL_IN_MARGIN = Pattern.compile(" {0,5}[0-9]{1,2} +\\p{L}.*");

    /** The words are in upper case. */
    record Entry(int line, List<String> words) {}

    private CobolEntries() {}

    static List<Entry> of(String text) {
        List<String> lines = text.replace('\u00A0', ' ')
                .replace("\u001A", "")
                .replace("\t", " ".repeat(8))
                .lines()
                .toList();
        boolean free = lines.stream()
                .anyMatch(line -> LEVEL_IN_MARGIN.matcher(line).matches() || line.contains(">>SOURCE FORMAT FREE"));
        List<Entry> entries = new ArrayList<>();
        List<String> words = new ArrayList<>();
        int first = 0;
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            boolean continued = !free && line.startsWith("-", INDICATOR);
            for (Matcher word = WORD.matcher(code(line, free).toUpperCase(Locale.ROOT));
                    word.find() && !word.group().startsWith("*>");
                    continued = false) {
                first = words.isEmpty() ? index + 1 : first;
                String start = continued && !words.isEmpty() ? words.remove(words.size() - 1) : "";
                words.add(start + word.group().replaceFirst("[.,;]$", ""));
                words.remove("");
                if (word.group().endsWith(".") && !words.isEmpty()) {
                    entries.add(new Entry(first, List.copyOf(words)));
                    words.clear();
                }
            }
        }
        if (!words.isEmpty()) {
            entries.add(new Entry(first, List.copyOf(words)));
        }
        return entries;
    }

    private static String code(String line, boolean free) {
        boolean comment = line.stripLeading().startsWith("*")
                || (!free && (line.startsWith("*", INDICATOR) || line.startsWith("/", INDICATOR)));
        String code = free ? line : line.substring(Math.min(line.length(), INDICATOR + 1), rightMargin(line));
        return comment || LISTING_ONLY.matcher(code).matches() ? "" : code;
    }

    /** Columns 73 to 80 name the line, unless the text plainly runs on into them. */
    private static int rightMargin(String line) {
        return line.length() <= RIGHT_MARGIN || line.stripTrailing().endsWith(".") ? line.length() : RIGHT_MARGIN;
    }
}
