package rapgen.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells an encoding from a byte-order mark, from the zero bytes of UTF-16, or from being valid UTF-8. */
public final class Encodings {
    /** What text that is not UTF-8 is taken to be. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE = 512;

    /** What Western text does not have: undefined bytes, a symbol within a word, or four accented letters in a row. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "\uFFFD|\\p{L}[ƒ„†‡ˆ‰‹›˜¢¤¥¦¨©¬¯±¸¹¼¾¿³]\\p{L}|\\p{L}[ƒ†‡ˆ˜¦¨¸]|[ƒ†‡ˆ˜¦¨¸]\\p{L}|\\p{Ll}[ŠŽŒŸ]|[À-ÿ]{4}");

    private Encodings() {}

    /** An encoding that the start of a file shows, and the length of its byte-order mark. */
    public record Marked(Charset charset, int markLength) {}

    public static Optional<Marked> marked(byte[] start) {
        if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(new Marked(UTF_8, 3));
        }
        if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(new Marked(Charset.forName("UTF-32LE"), 4));
        }
        if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(new Marked(Charset.forName("UTF-32BE"), 4));
        }
        if (startsWith(start, 0xFF, 0xFE)) {
            return Optional.of(new Marked(UTF_16LE, 2));
        }
        if (startsWith(start, 0xFE, 0xFF)) {
            return Optional.of(new Marked(UTF_16BE, 2));
        }
        return unmarkedUtf16(start).map(charset -> new Marked(charset, 0));
    }

    /** The text of a whole small file, with every line end as a line feed. What it has no sure reading for becomes U+FFFD. */
    public static String decode(byte[] bytes) {
        String text = marked(bytes)
                .map(mark -> new String(bytes, mark.markLength(), bytes.length - mark.markLength(), mark.charset()))
                .orElseGet(() -> new String(bytes, isWestern(bytes) ? WESTERN : UTF_8));
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static boolean isWestern(byte[] bytes) {
        return firstNotUtf8(bytes, 0, bytes.length) >= 0
                && !hasUtf8(bytes, bytes.length)
                && firstNotWestern(new String(bytes, WESTERN)) < 0;
    }

    /** Where text that was read as {@link #WESTERN} first shows that it is something else, or -1. */
    public static int firstNotWestern(String text) {
        Matcher odd = NOT_WESTERN.matcher(text);
        return odd.find() ? odd.start() : -1;
    }

    /** Whether some bytes form a UTF-8 sequence. Western text does so by chance with ß and a closing quote. */
    public static boolean hasUtf8(byte[] bytes, int size) {
        for (int at = 0; at < size; at++) {
            if (bytes[at] < 0 && bytes[at] != (byte) 'ß' && sequenceLength(bytes, at, size) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The offset of the first byte that is not valid UTF-8, or -1. */
    public static int firstNotUtf8(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            int length = bytes[at] >= 0 ? 1 : sequenceLength(bytes, at, to);
            if (length == 0) {
                return at;
            }
            at += length;
        }
        return -1;
    }

    /** The length of the UTF-8 sequence of two to four bytes at an offset, or 0 if there is none (RFC 3629). */
    public static int sequenceLength(byte[] bytes, int at, int to) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (length == 0 || at + length > to) {
            return 0;
        }
        for (int i = 1; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 0;
            }
        }
        int second = bytes[at + 1] & 0xFF;
        boolean overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
        boolean noCharacter = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
        return overlong || noCharacter ? 0 : length;
    }

    private static Optional<Charset> unmarkedUtf16(byte[] start) {
        int pairs = Math.min(start.length, SAMPLE) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < pairs * 2; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (zeros[1] * 3 > pairs && zeros[0] * 8 < zeros[1]) {
            return Optional.of(UTF_16LE);
        }
        return zeros[0] * 3 > pairs && zeros[1] * 8 < zeros[0] ? Optional.of(UTF_16BE) : Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
    }
}
