package rapgen.definition.file;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import rapgen.definition.syntax.StatementParser;

/** Makes field names from headers and other names: each one valid, and no two the same. */
public final class FieldNames {
    public static final int MOST = Declarations.MOST_FIELDS;
    private static final int LONGEST = 56;

    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** "Unit price (€)" and "UnitPrice" give unit_price. The fallback is for a text without letters or digits. */
    public String from(String text, String fallback) {
        String words = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", "_")
                .replaceAll("^_|_$", "");
        String stem = words.isEmpty()
                ? fallback
                : Character.isDigit(words.charAt(0))
                        ? "n" + words
                        : StatementParser.isReserved(words) ? words + "_" : words;
        stem = stem.substring(0, stem.offsetByCodePoints(0, Math.min(LONGEST, stem.codePointCount(0, stem.length()))));
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }
}
