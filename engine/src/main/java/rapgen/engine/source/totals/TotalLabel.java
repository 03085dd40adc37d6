package rapgen.engine.source.totals;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A text with a word for a total, in English, Danish, German, French, Spanish, Italian, Dutch, Swedish or Norwegian.
 *
 * @param rest its other words, simplified: "north" for "Total North"
 */
record TotalLabel(String rest) {
    private static final int LONGEST = 200;
    private static final int LOWER_CASE = 0x20;

    private static final Pattern WORD = Pattern.compile(
            "\\b((grand |sub ?|sous |hoved|eind|del|mellem|slut|zwischen|end|gesamt|teil|tussen)?"
                    + "(total(s|e|es|i|t|en|summa|sum|beløb|belopp)?|totaal|totaux|sum(s|a|as|me|men|ma)?|som(me|ma)?|ergebnis)"
                    + "|(ins)?gesamt(betrag|wert)?|i ?alt|samlet)\\b",
            Pattern.UNICODE_CHARACTER_CLASS);
    /** Words that leave a label as plain as it is without them. */
    private static final Pattern FILLERS = Pattern.compile(
            "(\\b(general|generale|generaal|complessivo|parziale|parcial|partiel|gran|overall|report|page|all|net|netto"
                    + "|gross|brutto|amount|due|sales|value|ht|ttc|eur|usd|gbp|chf|dkk|sek|nok|kr|[0-9]+)\\b| )*+");

    private static final Pattern COMPANY = Pattern.compile(
            ".*\\b(ltd|limited|inc|llc|plc|corp|co|gmbh|ag|kg|se|sa|s a|sas|sarl|sl|spa|s p a|srl|bv|b v|nv|ab|as|a s|aps|asa|oy)");

    /** Each word has one of these in it. */
    private static final byte[][] STEMS = bytes("tota", "sum", "som", "gesamt", "ergebnis", "ialt", "i alt", "samlet");
    /** Each word starts with one of these. */
    private static final boolean[] STARTS = starts(
            "tot", "sum", "som", "sub", "sou", "gra", "hov", "ein", "del", "mel", "slu", "zwi", "end", "ges", "tei",
            "tus", "erg", "ins", "ial", "i a", "sam");

    private static byte[][] bytes(String... words) {
        return Stream.of(words).map(word -> word.getBytes(UTF_8)).toArray(byte[][]::new);
    }

    private static boolean[] starts(String... words) {
        boolean[] starts = new boolean[1 << 15];
        for (byte[] word : bytes(words)) {
            starts[start(word, 0)] = true;
        }
        return starts;
    }

    private static int start(byte[] bytes, int from) {
        return (bytes[from] & 0x1F) << 10 | (bytes[from + 1] & 0x1F) << 5 | (bytes[from + 2] & 0x1F);
    }

    /** A test that is cheap enough for every row. */
    static boolean mayStart(byte[] bytes, int from, int to) {
        return to - from >= 3 && bytes[from] >= 'A' && STARTS[start(bytes, from)];
    }

    static @Nullable TotalLabel in(byte[] bytes, int from, int to) {
        if (to - from > LONGEST || !hasStem(bytes, from, to)) {
            return null;
        }
        Matcher word = WORD.matcher(simplified(new String(bytes, from, to - from, UTF_8)));
        return word.find() ? new TotalLabel(simplified(word.replaceAll(""))) : null;
    }

    private static boolean hasStem(byte[] bytes, int from, int to) {
        for (int at = from; at + 3 <= to; at++) {
            if (STARTS[start(bytes, at)]) {
                for (byte[] stem : STEMS) {
                    int same = 0;
                    while (same < stem.length && at + same < to && (bytes[at + same] | LOWER_CASE) == stem[same]) {
                        same++;
                    }
                    if (same == stem.length) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** In lower case, without accents, and with one space for whatever is no letter or digit. */
    static String simplified(String text) {
        return Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    /** Whether it says nothing but that it is a total. */
    boolean isPlain() {
        return FILLERS.matcher(rest).matches();
    }

    boolean namesCompany() {
        return COMPANY.matcher(rest).matches();
    }
}
