package rapgen.spool.drawing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import rapgen.problem.Wording;

/** The characters of a document that a PDF does not show as they should be. */
public final class UnsetCharacters {
    /** What stands for a character that no font has. */
    public static final char MARK = '\uFFFD';

    private static final int MOST_NAMED = 8;

    private final BitSet missing = new BitSet();
    private final Set<String> scripts = new TreeSet<>();

    public void lacks(int point) {
        missing.set(point);
    }

    /** The character is drawn, but not in the shape or place that its neighbours call for. */
    public void misshapes(int point) {
        String script = Character.UnicodeScript.of(point).name();
        scripts.add(script.charAt(0) + script.substring(1).toLowerCase(Locale.ROOT));
    }

    /** Each warning ends with the advice that is given for it. */
    public List<String> warnings(String forMissing, String forMisshapen) {
        List<String> warnings = new ArrayList<>();
        if (!missing.isEmpty()) {
            warnings.add("the PDF's font lacks " + Wording.count(missing.cardinality(), "character") + ", shown as "
                    + MARK + ": "
                    + missing.stream()
                            .limit(MOST_NAMED)
                            .mapToObj(
                                    point -> String.format(Locale.ROOT, "U+%04X %s", point, Character.toString(point)))
                            .collect(Collectors.joining(", "))
                    + (missing.cardinality() > MOST_NAMED ? ", ..." : "") + ". " + forMissing);
        }
        if (!scripts.isEmpty()) {
            warnings.add("the PDF has text in " + String.join(" and ", scripts)
                    + " script, whose letters it does not join or order as they should be. " + forMisshapen);
        }
        return warnings;
    }
}
