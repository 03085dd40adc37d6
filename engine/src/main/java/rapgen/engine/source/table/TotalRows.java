package rapgen.engine.source.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Stream;
import rapgen.definition.file.FileDefinition;
import rapgen.engine.context.Warnings;

/** Notices a spreadsheet's row of sums among the records, which would double a report's totals. */
public final class TotalRows {
    private static final byte[][] WORDS = Stream.of(
                    "total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "i alt", "ialt")
            .map(word -> word.getBytes(UTF_8))
            .toArray(byte[][]::new);
    private static final int LOWER_CASE = 0x20;

    private final boolean wanted;
    private final String name;
    private final Warnings warnings;

    /** A file that has {@code only} is taken to leave such rows out by it. */
    public TotalRows(FileDefinition file, String name, Warnings warnings) {
        this.wanted = file.reading().only() == null;
        this.name = name;
        this.warnings = warnings;
    }

    /** Whether a row's first cell is a word for a total. */
    public boolean isLabel(byte[] bytes, int from, int to) {
        if (!wanted || from == to || bytes[from] < 'A') {
            return false;
        }
        int length = to - from - (bytes[to - 1] == ':' ? 1 : 0);
        for (byte[] word : WORDS) {
            int same = 0;
            while (word.length == length && same < length && (bytes[from + same] | LOWER_CASE) == word[same]) {
                same++;
            }
            if (same == word.length) {
                return true;
            }
        }
        return false;
    }

    /** For a row that has such a label, and an empty cell. */
    public void warn() {
        warnings.note(
                name
                        + " has a row that looks like a total of the other rows, and it is read as a record. Remove it, or leave it out with \"only\" in the file definition.");
    }
}
