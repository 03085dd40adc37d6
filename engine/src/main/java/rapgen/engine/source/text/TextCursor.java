package rapgen.engine.source.text;

import java.io.IOException;
import rapgen.definition.file.Storage;
import rapgen.engine.source.RecordCursor;

/** What cursors over text share: the block, the line and the record number. */
abstract class TextCursor implements RecordCursor {
    final TextInput.Block block;
    long record = -1;
    private final TextInput input;
    private boolean started;
    private int at;
    private long line;
    private long nextLine;

    TextCursor(TextInput input, Delimiters marks) {
        this.input = input;
        this.block = new TextInput.Block(marks);
    }

    /** Runs before a block's first record, beside the other threads. */
    void startBlock() {}

    /** Takes the record that starts at an offset, and gives the offset after it. */
    abstract int split(byte[] bytes, int from);

    /** How many lines the record takes. */
    abstract int lines();

    abstract boolean isBlank(byte[] bytes);

    /** Throws {@link BadRecord} if the record has the wrong shape. */
    abstract void checkShape();

    /** False for a sound row that is left out. */
    boolean isRecord() {
        return true;
    }

    @Override
    public final boolean load() throws IOException {
        at = 0;
        started = false;
        boolean more = input.next(block);
        nextLine = block.firstLine;
        return more;
    }

    @Override
    public final boolean advance() {
        if (!started) {
            input.prepare(block);
            startBlock();
            started = true;
        }
        return nextRecord();
    }

    boolean nextRecord() {
        byte[] bytes = block.bytes.array();
        while (at < block.bytes.size()) {
            int start = at;
            line = nextLine;
            at = split(bytes, start);
            nextLine += lines();
            if (at - start > Storage.LONGEST_RECORD) {
                throw input.tooLong(line);
            }
            if (!isBlank(bytes)) {
                record++;
                checkShape();
                if (isRecord()) {
                    return true;
                }
                record--;
            }
        }
        return false;
    }

    @Override
    public final long recordNumber() {
        return record;
    }

    @Override
    public long position() {
        return line;
    }

    @Override
    public final String unit() {
        return "line";
    }
}
