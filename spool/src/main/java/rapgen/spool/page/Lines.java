package rapgen.spool.page;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import rapgen.bytes.Bytes;

/** A few drawn lines that stay together on a page where they can. */
final class Lines {
    private final Bytes bytes = new Bytes(256);
    private int[] ends = new int[8];
    private int count;
    private boolean bold;

    static Lines of(List<String> texts) {
        Lines lines = new Lines();
        texts.forEach(lines::add);
        return lines;
    }

    /** Reads lines that {@link #save} wrote. */
    static Lines restore(ByteBuffer in) {
        Lines lines = new Lines();
        for (int left = in.getInt(); left > 0; left--) {
            byte[] line = new byte[in.getInt()];
            in.get(line);
            lines.bytes.add(line);
            lines.endLine(true);
        }
        return lines;
    }

    void save(Bytes out) {
        out.addInt(count);
        for (int line = 0; line < count; line++) {
            out.addInt(to(line) - from(line));
            out.add(bytes.array(), from(line), to(line));
        }
    }

    /** Makes them bold, until they are cleared. */
    Lines bold() {
        bold = true;
        return this;
    }

    boolean isBold() {
        return bold;
    }

    /** Where the line in the making is drawn. */
    Bytes bytes() {
        return bytes;
    }

    Lines clear() {
        bytes.clear();
        bold = false;
        count = 0;
        return this;
    }

    void add(String text) {
        bytes.add(text);
        endLine(true);
    }

    void addAll(Lines other) {
        for (int line = 0; line < other.count; line++) {
            bytes.add(other.bytes.array(), other.from(line), other.to(line));
            endLine(true);
        }
    }

    void endLine(boolean evenIfBlank) {
        bytes.trimSpaces(from(count));
        if (evenIfBlank || bytes.size() > from(count)) {
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, count * 2);
            }
            ends[count++] = bytes.size();
        }
    }

    int count() {
        return count;
    }

    int from(int line) {
        return line == 0 ? 0 : ends[line - 1];
    }

    int to(int line) {
        return ends[line];
    }
}
