package rapgen.engine.archive;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import rapgen.problem.RunFailure;

/** Java loads an archive's whole directory when it opens it, so its size is first taken from the end record. */
final class ZipLimits {
    private static final int MOST_FILES = 100_000;
    private static final int LARGEST_DIRECTORY = 16 << 20;

    private static final int ENTRY_MARK = 0x02014b50;
    private static final int END_MARK = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int END_DIRECTORY_SIZE = 12;
    private static final int END_COMMENT_LENGTH = 20;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final long SEE_END64 = 0xFFFF_FFFFL;
    private static final int LOCATOR_MARK = 0x07064b50;
    private static final int LOCATOR_LENGTH = 20;
    private static final int LOCATOR_END64 = 8;
    private static final int END64_MARK = 0x06064b50;
    private static final int END64_LENGTH = 56;
    private static final int END64_FILES = 32;
    private static final int END64_DIRECTORY_SIZE = 40;

    private ZipLimits() {}

    /** A comment may hold what looks like an end record, so each one that Java might believe is checked. */
    static void checkEnd(String name, Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            int length = (int) Math.min(file.length(), END_LENGTH + LONGEST_COMMENT);
            long start = file.length() - length;
            ByteBuffer tail = read(file, start, length);
            for (int at = length - END_LENGTH; at >= 0; at--) {
                if (tail.getInt(at) != END_MARK) {
                    continue;
                }
                long size = Integer.toUnsignedLong(tail.getInt(at + END_DIRECTORY_SIZE));
                int comment = Short.toUnsignedInt(tail.getShort(at + END_COMMENT_LENGTH));
                checkEnd64(name, file, start + at);
                if (size != SEE_END64
                        && (at + END_LENGTH + comment == length
                                || read(file, start + at - size, Integer.BYTES).getInt() == ENTRY_MARK)) {
                    checkDirectory(name, size);
                }
            }
        }
    }

    private static void checkEnd64(String name, RandomAccessFile file, long end) throws IOException {
        ByteBuffer locator = read(file, end - LOCATOR_LENGTH, LOCATOR_LENGTH);
        if (locator.getInt() == LOCATOR_MARK) {
            ByteBuffer end64 = read(file, locator.getLong(LOCATOR_END64), END64_LENGTH);
            if (end64.getInt() == END64_MARK) {
                checkFiles(name, end64.getLong(END64_FILES));
                checkDirectory(name, end64.getLong(END64_DIRECTORY_SIZE));
            }
        }
    }

    static void checkFiles(String name, long count) {
        if (Long.compareUnsigned(count, MOST_FILES) > 0) {
            throw new RunFailure(name + " holds more than 100,000 files, which is the limit.");
        }
    }

    private static void checkDirectory(String name, long size) {
        if (Long.compareUnsigned(size, LARGEST_DIRECTORY) > 0) {
            throw new RunFailure(name + " has a list of its files of more than 16 MB, which is the limit.");
        }
    }

    /** Zeros, if the place is outside the file. */
    private static ByteBuffer read(RandomAccessFile file, long place, int length) throws IOException {
        byte[] bytes = new byte[length];
        if (place >= 0 && place <= file.length() - length) {
            file.seek(place);
            file.readFully(bytes);
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
