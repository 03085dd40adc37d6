package rapgen.config.printer;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.yaml.Entry;
import rapgen.problem.Wording;

/** A file name, or a mail's subject or text, with places such as {@code {code}} for what is known of a spool file. */
public record NamePattern(String text) {
    private static final Pattern PLACE = Pattern.compile("\\{([^{}]*)}");

    /** What a place can stand for. */
    public enum Fact {
        NAME,
        ID,
        JOB,
        CODE,
        TITLE,
        OWNER,
        DATE,
        TIME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public NamePattern {
        List<String> known = Arrays.stream(Fact.values()).map(Fact::toString).toList();
        PLACE.matcher(text)
                .results()
                .map(place -> place.group(1))
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new IllegalArgumentException(
                            "there is no place " + Wording.quote(name) + "." + Wording.suggest(name, known));
                });
    }

    static NamePattern read(Entry entry) {
        return entry.parsed(NamePattern::new);
    }

    public String filled(Function<Fact, String> facts) {
        return PLACE.matcher(text)
                .replaceAll(place -> Matcher.quoteReplacement(
                        facts.apply(Fact.valueOf(place.group(1).toUpperCase(Locale.ROOT)))));
    }
}
