package rapgen.spool.page;

import java.util.Arrays;
import java.util.List;
import rapgen.spool.value.Bytes;

/** A few drawn lines that stay together on a page where they can. */
final class Lines {
    private final Bytes bytes = new Bytes(256);
    private int[] ends = new int[8];
    private int count;

    static Lines of(List<String> texts) {
        Lines lines = new Lines();
        texts.forEach(lines::add);
        return lines;
    }

    /** Where the line in the making is drawn. */
    Bytes bytes() {
        return bytes;
    }

    Lines clear() {
        bytes.clear();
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
