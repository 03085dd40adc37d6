package rapgen.engine;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import rapgen.definition.file.Framing;

/** Writes records with length words, as a mainframe or a transfer program does. */
public final class FramedBytes {
    private FramedBytes() {}

    public static Framing.Words anyWords(Random random, Framing.Method method) {
        boolean inclusive = random.nextBoolean();
        return new Framing.Words(
                inclusive,
                method == Framing.Method.BDW ? random.nextBoolean() : inclusive,
                random.nextBoolean(),
                random.nextBoolean() ? 0 : 2);
    }

    /** Blocks have up to five records or segments. Only words whose length comes first can mark segments. */
    public static byte[] of(
            List<byte[]> records, Framing.Method method, Framing.Words words, boolean spanned, Random random) {
        List<byte[]> segments = new ArrayList<>();
        for (byte[] record : records) {
            int from = 0;
            do {
                int to = spanned && words.at() == 0
                        ? Math.min(record.length, from + 1 + random.nextInt(40))
                        : record.length;
                int code = (to < record.length ? 1 : 0) + (from > 0 ? 2 : 0);
                segments.add(worded(Arrays.copyOfRange(record, from, to), words, words.inclusive(), code));
                from = to;
            } while (from < record.length);
        }
        if (method == Framing.Method.RDW) {
            return joined(segments);
        }
        List<byte[]> blocks = new ArrayList<>();
        for (int from = 0; from < segments.size(); ) {
            int to = Math.min(segments.size(), from + 1 + random.nextInt(5));
            blocks.add(worded(joined(segments.subList(from, to)), words, words.blocksInclusive(), 0));
            from = to;
        }
        return joined(blocks);
    }

    private static byte[] worded(byte[] data, Framing.Words words, boolean inclusive, int code) {
        int length = data.length + (inclusive ? 4 : 0);
        byte[] word = {0, 0, (byte) code, 0};
        word[words.at() + (words.littleEndian() ? 1 : 0)] = (byte) (length >> 8);
        word[words.at() + (words.littleEndian() ? 0 : 1)] = (byte) length;
        return joined(List.of(word, data));
    }

    public static byte[] joined(List<byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.forEach(out::writeBytes);
        return out.toByteArray();
    }
}
