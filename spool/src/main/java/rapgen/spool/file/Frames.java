package rapgen.spool.file;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import rapgen.bytes.Bytes;

/** A spool file is a signature and then frames: a kind, a length, a CRC-32C of the contents, and the contents. */
final class Frames {
    /** Version 1 has no page rules at the end of its layout, and version 2 no extras after them. */
    static final int VERSION = 3;

    static final byte[] SIGNATURE = "RAPSPOOL".getBytes(US_ASCII);
    static final int HEAD = 1 + 2 * Integer.BYTES;

    static final int LAYOUT = 'L';
    static final int ROWS = 'R';
    /** The last frame. The file's final eight bytes say where it starts. */
    static final int END = 'E';

    private Frames() {}

    /** Writes and clears the contents, and gives the frame's size. */
    static int write(int kind, Bytes contents, OutputStream out) throws IOException {
        int size = HEAD + contents.size();
        out.write(ByteBuffer.allocate(HEAD)
                .put((byte) kind)
                .putInt(contents.size())
                .putInt(checksum(contents))
                .array());
        contents.drainTo(out);
        return size;
    }

    /** Reads the frame at an offset into {@code contents}, and gives the offset after it. */
    static long read(RandomAccessFile file, long offset, int kind, Bytes contents) throws IOException {
        byte[] bytes = new byte[HEAD];
        file.seek(offset);
        file.readFully(bytes);
        ByteBuffer head = ByteBuffer.wrap(bytes);
        int length = head.getInt(1);
        if (head.get(0) != kind || length < 0 || length > Math.min(file.length() - offset, SpoolWriter.LARGEST_FRAME)) {
            throw new StreamCorruptedException("no frame at byte " + offset);
        }
        file.readFully(contents.clear().reserve(length), 0, length);
        contents.resize(length);
        if (checksum(contents) != head.getInt(1 + Integer.BYTES)) {
            throw new StreamCorruptedException("wrong checksum at byte " + offset);
        }
        return offset + HEAD + length;
    }

    private static int checksum(Bytes contents) {
        CRC32C crc = new CRC32C();
        crc.update(contents.array(), 0, contents.size());
        return (int) crc.getValue();
    }
}
