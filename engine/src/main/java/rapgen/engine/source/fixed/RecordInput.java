package rapgen.engine.source.fixed;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Framing;
import rapgen.definition.file.Storage;
import rapgen.engine.datafile.DataFile;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** An open file of binary records, which gives out its bytes in blocks of whole records. */
final class RecordInput implements Closeable {
    static final int BLOCK = 256 << 10;

    private final DataFile data;
    private final Storage.Records storage;
    private final Framing framing;
    private final InputStream in;
    private long records;
    private long offset;

    /** The start of a record that the last block did not hold whole. */
    private byte[] rest = new byte[0];

    /** It waits for the next block, so that a fault in an earlier record is the one that is told. */
    private @Nullable RunFailure failure;

    RecordInput(DataFile data, Storage.Records storage) throws IOException {
        this.data = data;
        this.storage = storage;
        this.framing = storage.framing();
        this.offset = framing.headerBytes();
        int ends = framing.headerBytes() + framing.footerBytes();
        if (framing.method() == Framing.Method.FIXED && !data.isCompressed()) {
            if (Files.size(data.path()) < ends) {
                throw TrimmedInput.tooShort(data.name(), framing);
            }
            requireWholeRecords(Files.size(data.path()) - ends);
        }
        this.in = ends == 0 ? data.open() : new TrimmedInput(data.open(), data.name(), framing);
    }

    private void requireWholeRecords(long size) {
        int length = storage.length();
        if (size % length != 0) {
            throw new RunFailure(data.name() + " has " + Wording.count(size, "byte")
                    + (framing.headerBytes() + framing.footerBytes() > 0 ? " between its header and footer" : "")
                    + ", which is no multiple of its record length " + length + ": record " + size / length
                    + " has only " + Wording.count(size % length, "byte")
                    + ". The file is cut short or has line ends added, or \"length\" or \"framing\" is wrong."
                    + " A header or footer of another size needs \"header-bytes\" or \"footer-bytes\".");
        }
    }

    /** A block in which any record of this file fits. */
    RecordBlock newBlock() {
        int length = storage.length();
        return new RecordBlock(
                framing.method() == Framing.Method.FIXED ? Math.max(1, BLOCK / length) * length : BLOCK + length);
    }

    /** Fills a block with records of one length. False at the end of the file. */
    boolean readFixed(RecordBlock block) throws IOException {
        block.size = in.readNBytes(block.bytes, 0, block.capacity);
        requireWholeRecords(records * storage.length() + block.size);
        block.firstRecord = records;
        block.offsetInFile = offset;
        records += block.size / storage.length();
        offset += block.size;
        return block.size > 0;
    }

    /** Fills a block, in which {@code framer} finds the records or throws {@link BadFraming}. False at the end. */
    boolean read(RecordBlock block, Consumer<RecordBlock> framer) throws IOException {
        block.clear();
        if (failure == null) {
            System.arraycopy(rest, 0, block.bytes, 0, rest.length);
            block.size = rest.length + in.readNBytes(block.bytes, rest.length, block.capacity - rest.length);
            block.firstRecord = records;
            block.offsetInFile = offset;
            cut(block, framer);
            records += block.count;
            offset += block.taken;
            rest = Arrays.copyOfRange(block.bytes, block.taken, block.size);
        }
        if (block.count == 0 && failure != null) {
            throw failure;
        }
        return block.count > 0;
    }

    private void cut(RecordBlock block, Consumer<RecordBlock> framer) {
        try {
            framer.accept(block);
            if (block.count == 0 && block.size > 0) {
                throw new BadFraming("its segments take more than " + Wording.count(storage.length(), "byte")
                        + ", which is the most that \"length\" allows. It can be up to 1 MB.");
            }
        } catch (BadFraming bad) {
            failure = new RunFailure(data.name() + " record " + (records + block.count) + ": " + bad.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
