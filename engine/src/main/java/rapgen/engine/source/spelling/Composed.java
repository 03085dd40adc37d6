package rapgen.engine.source.spelling;

import java.util.regex.Pattern;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.engine.source.BadRecord;
import rapgen.text.Unicode;

/** Composed Unicode (NFC), in which an accented letter has one spelling. */
final class Composed {
    /** Composing sorts each row of accents, in a time that grows with the square of its length. */
    private static final int MOST_ACCENTS = 100;

    private static final Pattern TOO_MANY_ACCENTS = Pattern.compile("(?<!\\p{M})\\p{M}{" + (MOST_ACCENTS + 1) + "}");
    private static final long TOP_BITS = 0x8080808080808080L;

    private Composed() {}

    /** False if UTF-8 bytes are composed for certain. The array has slack after {@code to}. */
    static boolean isInDoubt(byte[] bytes, int from, int to) {
        long all = 0;
        int at = from;
        for (; to - at >= Long.BYTES; at += Long.BYTES) {
            all |= Bytes.littleEndian(bytes, at);
        }
        all |= Bytes.littleEndian(bytes, at) & ~(-1L << ((to - at) * Byte.SIZE));
        return (all & TOP_BITS) != 0 && hasDoubtfulCharacter(bytes, from, to);
    }

    /** Latin, most Greek and Cyrillic, Han and Hangul syllables never change. Their first bytes tell them. */
    private static boolean hasDoubtfulCharacter(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            int first = bytes[at] & 0xFF;
            boolean stable = first < 0xCC
                    || (first >= 0xCF && first <= 0xD1)
                    || (first >= 0xE4 && first <= 0xED && first != 0xEA);
            if (!stable) {
                return true;
            }
        }
        return false;
    }

    static String of(String text, Field field) {
        if (text.length() > MOST_ACCENTS && TOO_MANY_ACCENTS.matcher(text).find()) {
            throw BadRecord.in(field, "a letter has more than " + MOST_ACCENTS + " accents. Correct the text.");
        }
        return Unicode.composed(text);
    }
}
