package rapgen.engine.source.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import rapgen.engine.source.fixed.FieldCharacters;
import rapgen.problem.RunFailure;

/** A stream in a known encoding, as UTF-8. Bytes that the encoding does not have are refused with their line. */
final class Transcoder extends InputStream {
    private static final int BUFFER = 1 << 15;
    private static final char NEXT_LINE = '\u0085';

    private final InputStream in;
    private final String name;
    private final CharsetDecoder decoder;
    private final boolean ebcdic;
    private final ByteBuffer raw = ByteBuffer.allocate(BUFFER);
    private final CharBuffer characters = CharBuffer.allocate(4 * BUFFER);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private long line = 1;
    private boolean ended;

    Transcoder(InputStream in, Charset charset, String name) {
        this.in = in;
        this.name = name;
        this.decoder = charset.newDecoder();
        this.ebcdic = FieldCharacters.isEbcdic(charset);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        while (!ready.hasRemaining()) {
            if (ended) {
                return -1;
            }
            convert();
        }
        int count = Math.min(length, ready.remaining());
        ready.get(bytes, offset, count);
        return count;
    }

    private void convert() throws IOException {
        int read = in.read(raw.array(), raw.position(), raw.remaining());
        ended = read < 0;
        raw.position(raw.position() + Math.max(0, read)).flip();
        CoderResult result = decoder.decode(raw, characters.clear(), ended);
        raw.compact();
        String text = ebcdic
                ? characters.flip().toString().replace(NEXT_LINE, '\n')
                : characters.flip().toString();
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        if (result.isError()) {
            throw new RunFailure(name + " line " + line + ": the bytes here are not " + decoder.charset()
                    + ". Give the right \"encoding\" in the file definition.");
        }
        ready = ByteBuffer.wrap(text.getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
