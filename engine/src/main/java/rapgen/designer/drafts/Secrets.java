package rapgen.designer.drafts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The password hashes, address credentials and printers' passwords of a saved definition. An editor sees a stand-in for each. */
public final class Secrets {

    /** USER is the placeholder of comments and messages. */
    private static final Pattern SECRET =
            Pattern.compile("\\$2[aby]\\$[0-9]{2}\\$[./A-Za-z0-9]{53}|(?<=://)(?!USER@)[^/@\\s]+(?=@)");

    private final List<String> secrets;
    private final List<String> passwords;

    public Secrets(String saved) {
        this.secrets = SECRET.matcher(saved)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        this.passwords = PrinterPassword.in(saved).stream()
                .map(PrinterPassword::spelling)
                .distinct()
                .toList();
    }

    public String hide(String text) {
        String without = passwords.isEmpty()
                ? text
                : replaced(
                        text,
                        PrinterPassword.in(text),
                        spelling -> Optional.of(passwords.indexOf(spelling))
                                .filter(index -> index >= 0)
                                .map(index -> standIn(secrets.size() + index)));
        return SECRET.matcher(without)
                .replaceAll(found -> secrets.contains(found.group())
                        ? standIn(secrets.indexOf(found.group()))
                        : Matcher.quoteReplacement(found.group()));
    }

    /** A printer's password comes back only as a password, since it could not be hidden again anywhere else. */
    public String restore(String text) {
        String restored = text;
        for (int i = 0; i < secrets.size(); i++) {
            restored = restored.replace(standIn(i), secrets.get(i));
        }
        return passwords.isEmpty()
                ? restored
                : replaced(restored, PrinterPassword.inSound(restored).orElse(List.of()), this::passwordFor);
    }

    private Optional<String> passwordFor(String spelling) {
        return IntStream.range(0, passwords.size())
                .filter(index -> spelling.replaceAll("^[\"']|[\"']$", "").equals(standIn(secrets.size() + index)))
                .mapToObj(passwords::get)
                .findFirst();
    }

    private static String replaced(
            String text, List<PrinterPassword> places, Function<String, Optional<String>> change) {
        StringBuilder changed = new StringBuilder(text);
        for (int i = places.size() - 1; i >= 0; i--) {
            PrinterPassword place = places.get(i);
            change.apply(place.spelling()).ifPresent(other -> changed.replace(place.from(), place.to(), other));
        }
        return changed.toString();
    }

    private static String standIn(int index) {
        return "(hidden-" + (index + 1) + ")";
    }
}
