package rapgen.config.edit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The password hashes and address credentials of a saved definition. An editor sees a stand-in for each. */
public final class Secrets {

    private static final Pattern SECRET =
            Pattern.compile("\\$2[aby]\\$[0-9]{2}\\$[./A-Za-z0-9]{53}|(?<=://)[^/@\\s]+(?=@)");

    private final List<String> secrets;

    public Secrets(String saved) {
        this.secrets = SECRET.matcher(saved)
                .results()
                .map(java.util.regex.MatchResult::group)
                .distinct()
                .toList();
    }

    public String hide(String text) {
        return SECRET.matcher(text)
                .replaceAll(found -> secrets.contains(found.group())
                        ? standIn(secrets.indexOf(found.group()))
                        : Matcher.quoteReplacement(found.group()));
    }

    public String restore(String text) {
        String restored = text;
        for (int i = 0; i < secrets.size(); i++) {
            restored = restored.replace(standIn(i), secrets.get(i));
        }
        return restored;
    }

    private static String standIn(int index) {
        return "(hidden-" + (index + 1) + ")";
    }
}
