package rapgen.config.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.problem.Wording;

/**
 * The language of a system's pages: how numbers and dates are written, and the words around them.
 *
 * @param suffix the original's language suffix, which file names may hold
 * @param dayFirst whether dates print as 31.12.2026 rather than 2026-12-31
 * @param texts by the keys that {@link #keys()} gives
 */
public record Language(
        String code, String suffix, char decimalMark, char thousandsMark, boolean dayFirst, Map<String, String> texts) {

    public static final Language ENGLISH = new Language("en", "E", '.', ',', false, Shipped.texts("en"));
    public static final Language DANISH = new Language("da", "", ',', '.', true, Shipped.texts("da"));
    public static final Language GERMAN = new Language("de", "Y", ',', '.', true, Shipped.texts("de"));

    public Language {
        texts = Map.copyOf(texts);
    }

    /** The languages that come with rapgen. */
    public static List<Language> values() {
        return List.of(ENGLISH, DANISH, GERMAN);
    }

    /** The key of every text: first those of printed pages, then the selector's. */
    public static List<String> keys() {
        return Stream.concat(
                        Arrays.stream(Phrase.values()).map(Phrase::key),
                        Arrays.stream(SelectorPhrase.values()).map(SelectorPhrase::key))
                .toList();
    }

    /** Takes an ISO 639 code, or the original's suffix. One that does not come with rapgen is English until {@link Languages} gives it a home's texts. */
    public static Language parse(String text) {
        String code = text.strip().toLowerCase(Locale.ROOT);
        return values().stream()
                .filter(language -> language.code.equals(code) || language.suffix.equalsIgnoreCase(code))
                .findFirst()
                .or(() -> Optional.of(code)
                        .filter(Set.of(Locale.getISOLanguages())::contains)
                        .map(ENGLISH::renamed))
                .orElseThrow(() -> new IllegalArgumentException(
                        "language must be en, da, de or another two-letter code of ISO 639, not " + Wording.quote(text)
                                + "."));
    }

    /** The language that {@link #stored} has written. Its selector texts are English. */
    public static Language restored(String stored) {
        List<String> lines = stored.lines().toList();
        if (lines.size() == 1) {
            return parse(stored);
        }
        Map<String, String> texts = new HashMap<>(ENGLISH.texts);
        lines.stream().skip(2).map(line -> line.split("=", 2)).forEach(pair -> texts.put(pair[0], pair[1]));
        String marks = lines.get(1);
        return new Language(lines.get(0), "", marks.charAt(0), marks.charAt(1), marks.charAt(2) == 'D', texts);
    }

    /** What a spool file holds of it: enough to lay its pages out again without the home. */
    public String stored() {
        return values().contains(this)
                ? code
                : code + "\n" + decimalMark + thousandsMark + (dayFirst ? 'D' : 'Y')
                        + Arrays.stream(Phrase.values())
                                .map(phrase -> "\n" + phrase.key() + "=" + text(phrase))
                                .collect(Collectors.joining());
    }

    public String text(Phrase phrase) {
        return text(phrase.key());
    }

    public String text(SelectorPhrase phrase) {
        return text(phrase.key());
    }

    public String text(String key) {
        return requireNonNull(texts.get(key));
    }

    Language renamed(String newCode) {
        return new Language(newCode, suffix, decimalMark, thousandsMark, dayFirst, texts);
    }

    /** The fixed words on a page. */
    public enum Phrase {
        PAGE,
        OF,
        TOTAL,
        GRAND_TOTAL,
        CONTINUED,
        CARRIED_FORWARD,
        BROUGHT_FORWARD,
        AS_OF,
        NO_RECORDS,
        BLANK,
        OTHERS,
        KEYS,
        GOOD,
        WARNING,
        BAD,
        SEE_ATTACHMENT,
        REST_ATTACHED,
        BY,
        SUMMARY;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final class Shipped {
        private static final Properties BY_KEY = load();

        static Map<String, String> texts(String code) {
            Map<String, String> texts = new HashMap<>();
            for (String key : BY_KEY.stringPropertyNames()) {
                if (key.endsWith("." + code)) {
                    texts.put(key.substring(0, key.indexOf('.')), BY_KEY.getProperty(key));
                }
            }
            return texts;
        }

        private static Properties load() {
            try (Reader in = new InputStreamReader(
                    requireNonNull(Language.class.getResourceAsStream("texts.properties")), UTF_8)) {
                Properties texts = new Properties();
                texts.load(in);
                return texts;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
