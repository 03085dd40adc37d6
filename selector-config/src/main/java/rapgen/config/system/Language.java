package rapgen.config.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import rapgen.config.problem.Wording;

/** The language of a system's pages: how numbers and dates are written, and the words around them. */
public enum Language {
    ENGLISH("en", "E", '.', ','),
    DANISH("da", "", ',', '.'),
    GERMAN("de", "Y", ',', '.');

    private final String code;
    private final String suffix;
    private final char decimalMark;
    private final char thousandsMark;

    Language(String code, String suffix, char decimalMark, char thousandsMark) {
        this.code = code;
        this.suffix = suffix;
        this.decimalMark = decimalMark;
        this.thousandsMark = thousandsMark;
    }

    /** Takes an ISO code, or the original's suffix. */
    public static Language parse(String text) {
        return Arrays.stream(values())
                .filter(language ->
                        language.code.equalsIgnoreCase(text) || language.suffix.equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "language must be en, da or de, not " + Wording.quote(text) + "."));
    }

    /** The language that {@link #stored} has written. */
    public static Language restored(String stored) {
        return parse(stored);
    }

    /** What a spool file holds of it. */
    public String stored() {
        return code;
    }

    public String code() {
        return code;
    }

    /** The original's language suffix, which file names may hold. */
    public String suffix() {
        return suffix;
    }

    public char decimalMark() {
        return decimalMark;
    }

    public char thousandsMark() {
        return thousandsMark;
    }

    /** Whether dates print as 31.12.2026 rather than 2026-12-31. */
    public boolean dayFirst() {
        return this != ENGLISH;
    }

    public String text(Phrase phrase) {
        return requireNonNull(Texts.BY_KEY.getProperty(phrase.name().toLowerCase(Locale.ROOT) + "." + code));
    }

    public String text(SelectorPhrase phrase) {
        return requireNonNull(Texts.BY_KEY.getProperty(phrase.key() + "." + code));
    }

    /** The fixed words on a page. */
    public enum Phrase {
        PAGE,
        OF,
        TOTAL,
        GRAND_TOTAL,
        CONTINUED,
        AS_OF,
        NO_RECORDS,
        BLANK,
        KEYS,
        SUMMARY
    }

    private static final class Texts {
        static final Properties BY_KEY = load();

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
