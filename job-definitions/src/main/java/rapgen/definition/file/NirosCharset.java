package rapgen.definition.file;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** ASCII with bit 7 set. A zero byte stays zero, because it ends a text. */
final class NirosCharset extends Charset {
    static final Charset INSTANCE = new NirosCharset();

    private NirosCharset() {
        super("niros", null);
    }

    @Override
    public boolean contains(Charset other) {
        return other.equals(this) || other.equals(US_ASCII);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    out.put((char) (in.get() & 0x7F));
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new CharsetEncoder(this, 1, 1) {
            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    if (in.get(in.position()) > 0x7F) {
                        return CoderResult.unmappableForLength(1);
                    }
                    char character = in.get();
                    out.put((byte) (character == 0 ? 0 : character | 0x80));
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }
}
