package rapgen.engine.calc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.function.Supplier;

/** Compiled text. After {@link #evaluate} the result is a range of UTF-8 bytes, which lasts until the next call. */
public abstract class TextCode {
    byte[] bytes = new byte[0];
    int from;
    int to;

    /** Text that is worked out as a string. */
    static TextCode of(Supplier<String> text) {
        return new TextCode() {
            @Override
            public void evaluate() {
                byte[] result = text.get().getBytes(UTF_8);
                set(result, 0, result.length);
            }
        };
    }

    public abstract void evaluate();

    public byte[] bytes() {
        return bytes;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** Evaluates, and gives the result as a string. */
    public String string() {
        evaluate();
        return new String(bytes, from, to - from, UTF_8);
    }

    final void set(byte[] newBytes, int newFrom, int newTo) {
        bytes = newBytes;
        from = newFrom;
        to = newTo;
    }

    public static int characters(byte[] utf8, int from, int to) {
        int characters = 0;
        for (int i = from; i < to; i++) {
            characters += TextFunctions.startsCharacter(utf8[i]) ? 1 : 0;
        }
        return characters;
    }

    /** Orders by code point, which in UTF-8 is the order of the bytes. */
    static int compare(TextCode left, TextCode right) {
        left.evaluate();
        right.evaluate();
        return Arrays.compareUnsigned(left.bytes, left.from, left.to, right.bytes, right.from, right.to);
    }
}
