package rapgen.engine.sortwork;

import rapgen.bytes.Bytes;

/** The shape of an entry in a work file: the lengths of its key and of its row, four bytes each, then both. */
public final class Entries {
    public static final int HEAD = 2 * Integer.BYTES;

    private Entries() {}

    /** Starts an entry with its key, and gives the offset for {@link #end}. The caller then adds the row. */
    public static int begin(KeyWriter key, Bytes out) {
        int start = out.size();
        out.addLittleEndian(0, HEAD);
        key.write(out);
        out.setInt(start, out.size() - start - HEAD);
        return start;
    }

    public static void end(int start, Bytes out) {
        out.setInt(start + Integer.BYTES, out.size() - keyEnd(out.array(), start));
    }

    public static int keyEnd(byte[] bytes, int start) {
        return start + HEAD + Bytes.intAt(bytes, start);
    }

    public static int size(byte[] bytes, int start) {
        return HEAD + Bytes.intAt(bytes, start) + Bytes.intAt(bytes, start + Integer.BYTES);
    }
}
