package rapgen.designer.importing.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit of COBOL source that REPLACING compares: a word, a literal, a bracket, a colon or a full stop.
 *
 * @param text in upper case
 * @param joined whether it follows the one before without a space, as the parts of {@code X(3)} do
 */
record TextWord(String text, boolean joined, SourceLine line) {
    /** No word has a space, so this is told from the point of a picture. */
    static final String FULL_STOP = ". ";

    private static final int INDICATOR = 6;
    private static final int RIGHT_MARGIN = 72;
    private static final Pattern WORD = Pattern.compile("(?<comment>(?<!\\S)\\*>)|(?<separator>[.,;])(?=\\s|$|==)"
            + "|'[^']*+'?|\"[^\"]*+\"?|==|[():]|(?:[^\\s'\"():=.,;]|=(?!=)|[.,;](?!\\s|$|==))++");
    private static final Pattern LISTING_ONLY = Pattern.compile("(?i)\\s*+(?:(?:EJECT|SKIP[123])\\.?|>>.*+)?\\s*+");
    private static final Pattern LEVEL_IN_MARGIN = Pattern.compile("(?i) {0,5}(?:[0-9]{1,2} ++[\\p{L}:(]|COPY ).*");

    /** Typed one column too far left. Cutting it off would turn level 15 into 5. */
    private static final Pattern STARTS_AT_INDICATOR = Pattern.compile("(?i) {6}(?:[0-9]|COPY ).*");

    /** Splits source in fixed or free form. */
    static List<TextWord> of(String source, String text) {
        List<String> lines = text.replace('\u00A0', ' ')
                .replace("\u001A", "")
                .replace("\t", " ".repeat(8))
                .lines()
                .toList();
        boolean free = lines.stream()
                .anyMatch(line -> LEVEL_IN_MARGIN.matcher(line).matches() || line.contains(">>SOURCE FORMAT FREE"));
        List<TextWord> words = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            split(code(line, free), !free && line.startsWith("-", INDICATOR), new SourceLine(source, index + 1), words);
        }
        return words;
    }

    private static void split(String code, boolean continued, SourceLine line, List<TextWord> words) {
        Matcher word = WORD.matcher(code.toUpperCase(Locale.ROOT));
        for (int end = -1; word.find() && word.group("comment") == null; end = word.end()) {
            if (word.group("separator") == null) {
                words.add(new TextWord(word.group(), end < 0 ? continued : word.start() == end, line));
            } else if (word.group().equals(".")) {
                words.add(new TextWord(FULL_STOP, false, line));
            }
        }
    }

    private static String code(String line, boolean free) {
        boolean comment = line.stripLeading().startsWith("*")
                || (!free && (line.startsWith("*", INDICATOR) || line.startsWith("/", INDICATOR)));
        int left = STARTS_AT_INDICATOR.matcher(line).matches() ? INDICATOR : Math.min(line.length(), INDICATOR + 1);
        String code = free ? line : line.substring(left, rightMargin(line));
        return comment || LISTING_ONLY.matcher(code).matches() ? "" : code;
    }

    /** Columns 73 to 80 name the line, unless the text plainly runs on into them. */
    private static int rightMargin(String line) {
        return line.length() <= RIGHT_MARGIN || line.stripTrailing().endsWith(".") ? line.length() : RIGHT_MARGIN;
    }

    boolean is(String other) {
        return text.equals(other);
    }
}
