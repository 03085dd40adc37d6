package rapgen.engine.source.fixed;

import java.io.IOException;
import java.io.InputStream;
import rapgen.definition.file.Framing;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** A file without its header and footer. The footer's size is always held back, since a packed file's end cannot be sought. */
final class TrimmedInput extends InputStream {
    private static final int STEP = 256 << 10;

    private final InputStream in;
    private final String name;
    private final Framing framing;
    private final byte[] buffer;
    private boolean started;
    private int from;
    private int to;

    TrimmedInput(InputStream in, String name, Framing framing) {
        this.in = in;
        this.name = name;
        this.framing = framing;
        this.buffer = new byte[STEP + 2 * framing.footerBytes()];
    }

    static RunFailure tooShort(String name, Framing framing) {
        return new RunFailure(name + " is shorter than the "
                + Wording.count(framing.headerBytes() + framing.footerBytes(), "byte")
                + " that \"header-bytes\" and \"footer-bytes\" leave out. The file is cut short, or they are wrong.");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int at, int wanted) throws IOException {
        if (to - from <= framing.footerBytes()) {
            fill();
        }
        int count = Math.min(wanted, to - from - framing.footerBytes());
        System.arraycopy(buffer, from, target, at, count);
        from += count;
        return count == 0 && wanted > 0 ? -1 : count;
    }

    private void fill() throws IOException {
        boolean whole = started || in.readNBytes(framing.headerBytes()).length == framing.headerBytes();
        started = true;
        System.arraycopy(buffer, from, buffer, 0, to - from);
        to -= from;
        from = 0;
        to += in.readNBytes(buffer, to, buffer.length - to);
        if (!whole || to < framing.footerBytes()) {
            throw tooShort(name, framing);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
