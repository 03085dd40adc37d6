package rapgen.designer.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import rapgen.problem.Conflict;

/** Finds a shortname for a file that is imported without one. */
public final class Shortnames {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private Shortnames() {}

    /** OD for order_details.csv and CU for customers.csv; if that is taken, a later letter of the name, or a digit. */
    public static String of(String name, Set<String> taken) {
        List<String> words = Arrays.stream(name.replaceAll("^.*/|\\.\\w+$", "")
                        .toUpperCase(Locale.ROOT)
                        .split("[^A-Z]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        String letters = words.isEmpty() ? "F" : String.join("", words);
        String seconds =
                (words.size() > 1 ? words.get(1).substring(0, 1) : "") + letters.substring(1) + "1234567890" + LETTERS;
        return (letters.charAt(0) + LETTERS)
                .chars()
                .boxed()
                .flatMap(first ->
                        seconds.chars().mapToObj(second -> Character.toString(first) + Character.toString(second)))
                .filter(shortname -> !taken.contains(shortname))
                .findFirst()
                .orElseThrow(() -> new Conflict("the system has no free shortname. Delete a file definition."));
    }
}
