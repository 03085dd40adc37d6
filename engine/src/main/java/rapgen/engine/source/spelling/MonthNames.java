package rapgen.engine.source.spelling;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import rapgen.config.system.Language;

/** The months in English, Danish and German, in full or cut to three letters or more. */
final class MonthNames {
    private static final Map<String, Integer> NUMBERS = numbers();

    private MonthNames() {}

    /** From 1; 0 for a word that is no month. */
    static int number(String word) {
        return NUMBERS.getOrDefault(word.toLowerCase(Locale.ROOT), 0);
    }

    private static Map<String, Integer> numbers() {
        Map<String, Integer> numbers = new HashMap<>(Map.of("mrz", 3));
        for (Language language : Language.values()) {
            for (Month month : Month.values()) {
                String name = month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language.code()))
                        .toLowerCase(Locale.ROOT);
                IntStream.rangeClosed(3, name.length())
                        .forEach(length -> numbers.put(name.substring(0, length), month.getValue()));
            }
        }
        return numbers;
    }
}
