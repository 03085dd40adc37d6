package rapgen.engine.source.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.source.table.Header;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.text.Encodings;

/** An open text file: its first bytes to look at, and then all of it in blocks of whole records. */
final class TextInput implements Closeable {
    static final int BLOCK = 256 << 10;
    private static final int END_OF_FILE_MARK = 0x1A;

    private final DataFile data;
    private final InputStream in;
    private final EncodingGuard guard;
    private final byte lineEnd;

    /** What has been read but not yet given out. */
    private final Bytes rest = new Bytes();

    private long line = 1;
    private boolean ended;
    private Footer footer = Footer.NONE;

    /** Whole records, each ending in a line end, and what is known about them. */
    static final class Block {
        final Bytes bytes = new Bytes();
        final Delimiters marks;
        long firstLine;
        int lines;

        Block(Delimiters marks) {
            this.marks = marks;
        }
    }

    TextInput(DataFile data, @Nullable Charset stated, Warnings warnings) throws IOException {
        this.data = data;
        PushbackInputStream raw = new PushbackInputStream(data.open(), 512);
        try {
            byte[] start = raw.readNBytes(512);
            // A byte-order mark is the file's own word, and goes before the definition's.
            Optional<Encodings.Marked> marked = Encodings.marked(start)
                    .filter(mark -> mark.markLength() > 0
                            || stated == null
                            || stated.name().equals("UTF-16"));
            int skipped = marked.map(Encodings.Marked::markLength).orElse(0);
            raw.unread(start, skipped, start.length - skipped);
            Charset charset = marked.map(Encodings.Marked::charset).orElse(stated);
            this.in = charset == null || charset.equals(UTF_8) ? raw : new Transcoder(raw, charset, data.name());
            this.guard = new EncodingGuard(data.name(), charset != null, warnings);
            fill(rest, BLOCK);
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
        int feed = EightBytes.indexOf(rest.array(), 0, rest.size(), '\n');
        int firstReturn = EightBytes.indexOf(rest.array(), 0, feed, '\r');
        // Old Macs end lines with a carriage return alone, but may still have line feeds within quotes.
        boolean returnsOnly = firstReturn + 1 < feed
                && (feed == rest.size() || count(rest, '\r') > count(rest, '\n'))
                && rest.array()[feed - 1] != '\r';
        this.lineEnd = (byte) (returnsOnly || (feed == rest.size() && firstReturn < feed) ? '\r' : '\n');
        endLastLine(rest);
    }

    byte lineEnd() {
        return lineEnd;
    }

    /** The file's first whole lines. They are not UTF-8 yet. */
    byte[] sample() {
        return Arrays.copyOf(rest.array(), afterLastLine(rest.array(), rest.size()));
    }

    /** Whether the sample is the whole file. */
    boolean isAllSampled() {
        return ended;
    }

    /** Drops bytes from the start of the sample, and rows from the end of the file. */
    void leaveOut(int length, Footer last) {
        footer = last;
        line += IntStream.range(0, length)
                .filter(at -> rest.array()[at] == lineEnd)
                .count();
        System.arraycopy(rest.array(), length, rest.array(), 0, rest.size() - length);
        rest.resize(rest.size() - length);
    }

    boolean next(Block block) throws IOException {
        Bytes bytes = block.bytes.clear();
        bytes.add(rest);
        int end = 0;
        for (int wanted = BLOCK; end == 0; wanted *= 2) {
            fill(bytes, wanted);
            endLastLine(bytes);
            block.marks.find(bytes);
            int whole = ended ? bytes.size() : block.marks.afterLastRecord(bytes.size());
            // Whatever may turn out to be the footer is held back for the next block.
            end = footer.start(bytes.array(), whole, block.marks);
            if (ended) {
                break;
            }
            if (whole == 0 && bytes.size() > Storage.LONGEST_RECORD) {
                throw tooLong(line);
            }
            Header.checkAhead(data.name(), bytes.size() - end);
        }
        rest.clear().add(bytes.array(), end, bytes.size());
        block.firstLine = line;
        block.lines = block.marks.lineEnds() - count(rest, lineEnd);
        line += block.lines;
        bytes.resize(end);
        return end > 0;
    }

    RunFailure tooLong(long at) {
        return new RunFailure(data.name() + " line " + at
                + ": the record is longer than 1 MB. Perhaps a quote is not closed, or this is not a text file.");
    }

    /** Makes a block UTF-8. Several threads may do so at once. */
    void prepare(Block block) {
        if (!block.marks.isAscii()
                && IntStream.range(0, block.bytes.size())
                        .anyMatch(at -> block.bytes.array()[at] < 0)
                && guard.makeUtf8(block.bytes, block.firstLine, lineEnd)) {
            block.marks.find(block.bytes);
        }
    }

    private int afterLastLine(byte[] bytes, int to) {
        int end = to;
        while (end > 0 && bytes[end - 1] != lineEnd) {
            end--;
        }
        return end;
    }

    private static int count(Bytes bytes, int oneByte) {
        int count = 0;
        for (int at = 0; at < bytes.size(); at++) {
            count += bytes.array()[at] == oneByte ? 1 : 0;
        }
        return count;
    }

    /** Reads until there are so many bytes. The buffer grows in steps, so that a small file takes little memory. */
    private void fill(Bytes bytes, int size) throws IOException {
        while (!ended && bytes.size() < size) {
            int wanted = Math.min(size - bytes.size(), Math.max(8192, bytes.array().length));
            int read = in.readNBytes(bytes.reserve(wanted), bytes.size(), wanted);
            bytes.resize(bytes.size() + read);
            ended = read < wanted;
        }
    }

    private void endLastLine(Bytes bytes) {
        if (ended && bytes.size() > 0 && bytes.array()[bytes.size() - 1] == END_OF_FILE_MARK) {
            bytes.resize(bytes.size() - 1);
        }
        if (ended && bytes.size() > 0 && bytes.array()[bytes.size() - 1] != lineEnd) {
            bytes.add(lineEnd);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
