package rapgen.engine.sortwork;

import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Locale;
import rapgen.engine.calc.TextCode;

/** Keys that order text by a language's alphabet. */
final class Collation {
    private Collation() {}

    static KeyWriter key(TextCode text, Locale language) {
        Collator collator = collator(language);
        return out -> {
            byte[] key = collator.getCollationKey(text.string()).toByteArray();
            KeyBytes.text(key, 0, key.length, out);
            // Texts that the alphabet calls equal are still different groups, and must not be mixed.
            KeyBytes.text(text.bytes(), text.from(), text.to(), out);
        };
    }

    /** Java's rules ignore spaces, which would put "Nielsen Bo" after "Nielsena". Here a space comes first. */
    private static Collator collator(Locale language) {
        try {
            Collator collator = new RuleBasedCollator(((RuleBasedCollator) Collator.getInstance(language))
                    .getRules()
                    .replace("<'_'", "<' '<'_'"));
            collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
            return collator;
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }
}
