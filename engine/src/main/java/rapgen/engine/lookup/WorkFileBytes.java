package rapgen.engine.lookup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import rapgen.bytes.Bytes;

/** The bytes of a work file, to be read at any offset by several threads. */
final class WorkFileBytes {
    private static final int SEGMENT_BITS = 30;
    private static final long SEGMENT = 1L << SEGMENT_BITS;

    private final ByteBuffer[] segments;

    private WorkFileBytes(ByteBuffer[] segments) {
        this.segments = segments;
    }

    static WorkFileBytes of(Path file, boolean inHeap) throws IOException {
        long size = Files.size(file);
        if (inHeap && size < SEGMENT) {
            return new WorkFileBytes(
                    new ByteBuffer[] {ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN)});
        }
        ByteBuffer[] segments = new ByteBuffer[(int) (size >> SEGMENT_BITS) + 1];
        try (FileChannel channel = FileChannel.open(file)) {
            for (int i = 0; i < segments.length; i++) {
                segments[i] = channel.map(
                                FileChannel.MapMode.READ_ONLY, i * SEGMENT, Math.min(SEGMENT, size - i * SEGMENT))
                        .order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return new WorkFileBytes(segments);
    }

    /** The nth long. */
    long longAt(long index) {
        long offset = index * Long.BYTES;
        return segments[(int) (offset >> SEGMENT_BITS)].getLong((int) (offset & (SEGMENT - 1)));
    }

    void copy(long from, long to, Bytes out) {
        for (long at = from; at < to; ) {
            int inSegment = (int) (at & (SEGMENT - 1));
            int length = (int) Math.min(to - at, SEGMENT - inSegment);
            segments[(int) (at >> SEGMENT_BITS)].get(inSegment, out.reserve(length), out.size(), length);
            out.resize(out.size() + length);
            at += length;
        }
    }
}
