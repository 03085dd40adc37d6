package rapgen.engine.source.fixed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.format.ValueType;
import rapgen.text.Encodings;
import rapgen.text.Glyphs;
import rapgen.value.Scaled;

/** Turns the bytes of a record's fields into UTF-8. A text ends at a zero byte. */
public final class FieldCharacters {
    static final byte EBCDIC_SPACE = 0x40;

    private final Charset charset;
    /** For an encoding with one byte a character: each byte as UTF-8, or no bytes if it has no character. */
    private final byte @Nullable [][] table;

    private final byte space;
    private final boolean includesAscii;

    FieldCharacters(Charset charset) {
        this.charset = charset;
        boolean single = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
        this.table = single
                ? IntStream.range(0, 256)
                        .mapToObj(value -> new String(new byte[] {(byte) value}, charset)
                                .replace("\uFFFD", "")
                                .getBytes(UTF_8))
                        .toArray(byte[][]::new)
                : null;
        this.includesAscii = table == null
                ? charset.equals(UTF_8)
                : IntStream.range(' ', 0x7F)
                        .allMatch(value -> new String(new byte[] {(byte) value}, charset).charAt(0) == value);
        this.space = single ? " ".getBytes(charset)[0] : isEbcdic(charset) ? EBCDIC_SPACE : (byte) ' ';
    }

    public static boolean isEbcdic(Charset charset) {
        return new String(new byte[] {EBCDIC_SPACE, (byte) 0xF0}, charset).equals(" 0");
    }

    /** What a number or date is whose field is blank. */
    static long blankValue(Field field) {
        return ((Field.Span) field.position()).blankIsZero() && field.format().type() == ValueType.NUMBER
                ? 0
                : Scaled.EMPTY;
    }

    static String expected(Field field) {
        Field.Span span = (Field.Span) field.position();
        return (field.stored() != null
                        ? "a date " + field.stored()
                        : field.format().type().toString()) + " of type " + span.type() + " and length "
                + span.length();
    }

    /** Whether a field is all spaces or all zero bytes. */
    boolean isBlank(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] != bytes[from]) {
                return false;
            }
        }
        return bytes[from] == 0 || bytes[from] == space;
    }

    boolean includesAscii() {
        return includesAscii;
    }

    boolean needsNoConverting(byte[] bytes, int from, int to) {
        return includesAscii && Glyphs.isPlainAscii(bytes, from, to);
    }

    /** Adds a field's text, and says whether the encoding has all of its bytes. */
    boolean convert(byte[] bytes, int from, int to, Bytes out) {
        if (table == null) {
            return convertSequences(bytes, from, to, out);
        }
        byte[] target = out.reserve(3 * (to - from));
        int size = out.size();
        for (int at = from; at < to && bytes[at] != 0; at++) {
            byte[] character = table[bytes[at] & 0xFF];
            if (character.length == 0) {
                return false;
            }
            for (byte part : character) {
                target[size++] = part;
            }
        }
        out.resize(size);
        return true;
    }

    private boolean convertSequences(byte[] bytes, int from, int to, Bytes out) {
        int end = from;
        boolean zeroIsPartOfCharacters =
                charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
        while (end < to && (bytes[end] != 0 || zeroIsPartOfCharacters)) {
            end++;
        }
        if (charset.equals(UTF_8)) {
            out.add(bytes, from, end);
            return Encodings.firstNotUtf8(bytes, from, end) < 0;
        }
        try {
            String text = charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, end - from))
                    .toString();
            out.add(text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0)));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
