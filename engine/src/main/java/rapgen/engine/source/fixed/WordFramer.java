package rapgen.engine.source.fixed;

import java.util.HexFormat;
import rapgen.definition.file.Framing;
import rapgen.problem.Wording;

/**
 * Finds records by their length words. In z/OS a word has two bytes of length and two of zero, with two exceptions: the
 * third byte marks the segments of a spanned record, and a block's word whose first bit is set has 31 bits of length.
 */
final class WordFramer {
    private static final int WORD = 4;
    private static final int INCOMPLETE = -1;

    /** A segment's code has these two bits: more of its record follows it, and more precedes it. */
    private static final int CONTINUES = 1;

    private static final int CONTINUED = 2;
    private static final String ADVICE =
            " The file is damaged, or \"framing\", \"length-word\", \"header-bytes\" or \"footer-bytes\" is wrong.";

    private final boolean blocked;
    private final Framing.Words words;

    /** What is left of the file's present block after the last whole record. */
    private int leftInBlock;

    /** The same, after the word that was read last. */
    private int left;

    private int dataLength;
    private int code;

    WordFramer(Framing framing) {
        this.blocked = framing.method() == Framing.Method.BDW;
        this.words = framing.words();
    }

    /** Adds the whole records at the start of a block's bytes to it. */
    void cut(RecordBlock block) {
        while (block.taken < block.size && next(block)) {
            leftInBlock = left;
        }
        if (block.endsFile() && leftInBlock > 0) {
            throw new BadFraming("the file ends " + Wording.count(leftInBlock, "byte")
                    + " before its last block does. It is cut short.");
        }
    }

    /** Whether a record consists of records with such words, as a block does. */
    static boolean isBlock(byte[] record, Framing framing) {
        RecordBlock inside = new RecordBlock(record.length + 1);
        System.arraycopy(record, 0, inside.bytes, 0, record.length);
        inside.size = record.length;
        try {
            new WordFramer(framing).cut(inside);
            return inside.count > 0 && inside.end(0) > inside.start(0);
        } catch (BadFraming e) {
            return false;
        }
    }

    private boolean next(RecordBlock block) {
        left = leftInBlock;
        int start = segment(block, block.taken);
        if (start == INCOMPLETE) {
            return false;
        }
        if (code == 0) {
            block.add(start, start + dataLength, start + dataLength);
            return true;
        }
        if (code != CONTINUES) {
            throw new BadFraming("it starts with a later segment of a spanned record, not with the first." + ADVICE);
        }
        // Segments are moved together only once all are seen to be here, since the rest is read again as it was.
        int firstEnd = start + dataLength;
        int leftAfterFirst = left;
        for (int at = firstEnd; (code & CONTINUES) != 0; at += dataLength) {
            at = segment(block, at);
            if (at == INCOMPLETE) {
                return false;
            }
            if ((code & CONTINUED) == 0) {
                throw new BadFraming("it is spanned, but another record starts before its last segment." + ADVICE);
            }
        }
        left = leftAfterFirst;
        join(block, start, firstEnd);
        return true;
    }

    private void join(RecordBlock block, int start, int firstEnd) {
        int end = firstEnd;
        int at = firstEnd;
        do {
            at = segment(block, at);
            System.arraycopy(block.bytes, at, block.bytes, end, dataLength);
            at += dataLength;
            end += dataLength;
        } while ((code & CONTINUES) != 0);
        block.spanned.set(block.count);
        block.add(start, end, at);
    }

    /** Reads the words before a record or segment, and gives the offset of its data. */
    private int segment(RecordBlock block, int from) {
        int at = from;
        if (blocked && left == 0) {
            if (!holdsWord(block, at)) {
                return INCOMPLETE;
            }
            left = blockLength(block, at);
            at += WORD;
        }
        if (!holdsWord(block, at)) {
            return INCOMPLETE;
        }
        int rest = half(block, at + 2 - words.at(), false);
        code = words.at() == 0 ? rest >> Byte.SIZE : 0;
        dataLength = half(block, at + words.at(), words.littleEndian()) - (words.inclusive() ? WORD : 0);
        if (dataLength < 0 || code > (CONTINUES | CONTINUED) || rest != code << Byte.SIZE) {
            throw new BadFraming(word(block, at) + " are no record's length word." + ADVICE);
        }
        if (blocked && WORD + dataLength > left) {
            throw new BadFraming(word(block, at) + " give a length that runs past the end of its block." + ADVICE);
        }
        left -= blocked ? WORD + dataLength : 0;
        if (at + WORD + dataLength <= block.size) {
            return at + WORD;
        }
        if (block.endsFile()) {
            throw new BadFraming(word(block, at) + " give it " + Wording.count(dataLength, "byte")
                    + ", but the file ends after " + (block.size - at - WORD)
                    + ". The file is cut short, or \"length-word\" or \"footer-bytes\" is wrong.");
        }
        return INCOMPLETE;
    }

    private int blockLength(RecordBlock block, int at) {
        boolean extended = block.bytes[at] < 0 && words.at() == 0 && !words.littleEndian();
        int length = half(block, at + words.at(), words.littleEndian());
        int rest = half(block, at + 2 - words.at(), false);
        int inside =
                (extended ? (length & 0x7FFF) << Short.SIZE | rest : length) - (words.blocksInclusive() ? WORD : 0);
        if (inside < WORD || (rest != 0 && !extended)) {
            throw new BadFraming(word(block, at) + " are no block's length word." + ADVICE);
        }
        return inside;
    }

    private static boolean holdsWord(RecordBlock block, int at) {
        if (at + WORD > block.size && block.endsFile()) {
            throw new BadFraming("the file ends where a length word should be, at offset " + (block.offsetInFile + at)
                    + ". The file is cut short or has a line end added, or \"footer-bytes\" is wrong.");
        }
        return at + WORD <= block.size;
    }

    private static int half(RecordBlock block, int at, boolean littleEndian) {
        int first = block.bytes[at] & 0xFF;
        int second = block.bytes[at + 1] & 0xFF;
        return littleEndian ? second << Byte.SIZE | first : first << Byte.SIZE | second;
    }

    private static String word(RecordBlock block, int at) {
        return "the bytes " + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(block.bytes, at, at + WORD)
                + " at offset " + (block.offsetInFile + at) + " of the file";
    }
}
