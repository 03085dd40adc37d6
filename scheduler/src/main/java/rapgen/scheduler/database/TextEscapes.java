package rapgen.scheduler.database;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells out the characters that a PostgreSQL database cannot hold: NUL, and those that its encoding lacks. Each becomes
 * the control character SUB, a "u" and four hex digits. Equal texts stay equal, and joined ones read back joined.
 */
final class TextEscapes {
    private static final char SUB = 0x1a;
    private static final Pattern ESCAPE = Pattern.compile(SUB + "u([0-9a-f]{4})");

    private final BitSet held = new BitSet();

    /** {@code encoding} is PostgreSQL's name for it. Of one that Java does not know, only ASCII is used. */
    TextEscapes(String encoding) {
        // SQL_ASCII stores the bytes as they come.
        if (encoding.equals("UTF8") || encoding.equals("SQL_ASCII")) {
            held.set(0, Character.MAX_VALUE + 1);
        } else {
            CharsetEncoder encoder = charset(encoding).newEncoder();
            for (int unit = 0; unit <= Character.MAX_VALUE; unit++) {
                held.set(unit, encoder.canEncode((char) unit));
            }
        }
        held.clear(0);
        held.clear(SUB);
    }

    private static Charset charset(String encoding) {
        String name = switch (encoding) {
            case "LATIN7" -> "ISO-8859-13";
            case "LATIN10" -> "ISO-8859-16";
            default ->
                encoding.replace("WIN", "windows-").replace("KOI8", "KOI8-").replace('_', '-');
        };
        return Charset.isSupported(name) ? Charset.forName(name) : US_ASCII;
    }

    String escape(String text) {
        int at = 0;
        while (at < text.length() && held.get(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder().append(text, 0, at);
        for (; at < text.length(); at++) {
            char unit = text.charAt(at);
            if (held.get(unit)) {
                escaped.append(unit);
            } else {
                escaped.append(SUB).append('u').append(HexFormat.of().toHexDigits(unit));
            }
        }
        return escaped.toString();
    }

    /** The same for every encoding, so a dump can be restored into another. */
    static String unescape(String stored) {
        return stored.indexOf(SUB) < 0
                ? stored
                : ESCAPE.matcher(stored)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
    }
}
