package rapgen.engine.source.fixed;

import rapgen.definition.file.Field;
import rapgen.definition.file.StoredType;

/** Reads the binary number types. Each method says whether the bytes are a valid number of its type. */
final class NumberReader {
    static final int EXPONENT_BIAS = 64;

    private NumberReader() {}

    static boolean read(Field.Span span, byte[] bytes, int from, int decimals, StoredNumber number) {
        StoredType type = span.type();
        int to = from + span.length();
        number.start(decimals);
        return switch (type) {
            case PACKED -> packed(bytes, from, to, number);
            case ZONED ->
                span.sign().isLeading() ? signFirst(bytes, from, to, number) : ebcdicZoned(bytes, from, to, number);
            case BINARY, UNSIGNED -> binary(bytes, from, to, type == StoredType.BINARY && bytes[from] < 0, number);
            case ONE_WORD -> oneWord(bytes, from, number);
            case TWO_WORDS, THREE_WORDS, FOUR_WORDS -> floating(bytes, from, to, number);
            default -> throw new IllegalArgumentException(type + " has a decoder of its own");
        };
    }

    private static boolean packed(byte[] bytes, int from, int to, StoredNumber number) {
        return digitPairs(bytes, from, to - 1, number)
                && number.digit(high(bytes[to - 1]))
                && sign(low(bytes[to - 1]), number);
    }

    private static boolean ebcdicZoned(byte[] bytes, int from, int to, StoredNumber number) {
        int at = from;
        while (at < to - 1 && bytes[at] == FieldCharacters.EBCDIC_SPACE) {
            at++;
        }
        for (; at < to - 1; at++) {
            if (high(bytes[at]) != 0xF || !number.digit(low(bytes[at]))) {
                return false;
            }
        }
        return number.digit(low(bytes[at])) && sign(high(bytes[at]), number);
    }

    private static boolean signFirst(byte[] bytes, int from, int to, StoredNumber number) {
        for (int at = from; at < to; at++) {
            if ((at > from && high(bytes[at]) != 0xF) || !number.digit(low(bytes[at]))) {
                return false;
            }
        }
        return sign(high(bytes[from]), number);
    }

    /** A, C, E and F are plus; B and D are minus. */
    private static boolean sign(int nibble, StoredNumber number) {
        number.sign(nibble == 0xB || nibble == 0xD);
        return nibble >= 0xA;
    }

    private static boolean binary(byte[] bytes, int from, int to, boolean negative, StoredNumber number) {
        // A negative number's size is its inverted bytes plus one.
        for (int at = from; at < to; at++) {
            number.append(negative ? (~bytes[at] & 0xFF) + (at == to - 1 ? 1 : 0) : bytes[at] & 0xFF, 256);
        }
        number.sign(negative);
        return true;
    }

    private static boolean oneWord(byte[] bytes, int from, StoredNumber number) {
        number.start(0);
        number.sign(bytes[from] < 0);
        return number.digit(high(bytes[from]) & 7)
                && number.digit(low(bytes[from]))
                && digitPairs(bytes, from + 1, from + 2, number);
    }

    private static boolean floating(byte[] bytes, int from, int to, StoredNumber number) {
        int exponent = ((bytes[to - 1] & 0xFF) >> 1) - EXPONENT_BIAS;
        number.start(2 * (to - 1 - from) - exponent);
        number.sign((bytes[to - 1] & 1) == 1);
        return digitPairs(bytes, from, to - 1, number);
    }

    private static boolean digitPairs(byte[] bytes, int from, int to, StoredNumber number) {
        for (int at = from; at < to; at++) {
            if (high(bytes[at]) > 9 || low(bytes[at]) > 9) {
                return false;
            }
            number.append(high(bytes[at]) * 10 + low(bytes[at]), 100);
        }
        return true;
    }

    static int high(byte pair) {
        return pair >> 4 & 0xF;
    }

    static int low(byte pair) {
        return pair & 0xF;
    }
}
