package rapgen.engine.source.text;

import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.text.Encodings;

/**
 * Makes sure that blocks are UTF-8. A file that states no encoding shows it where its first other characters stand,
 * which may be far in, so each block is judged, and all must agree.
 */
final class EncodingGuard {
    private static final String ADVICE =
            " Give its \"encoding\" in the file definition, such as windows-1252, windows-1250, IBM850 or x-MacRoman.";

    private final String name;
    private final boolean mustBeUtf8;
    private final Warnings warnings;
    private volatile boolean sawUtf8;
    private volatile boolean sawWestern;

    EncodingGuard(String name, boolean mustBeUtf8, Warnings warnings) {
        this.name = name;
        this.mustBeUtf8 = mustBeUtf8;
        this.warnings = warnings;
    }

    /** Converts a block that has bytes above 127, if it needs that, and says whether it did. */
    boolean makeUtf8(Bytes block, long firstLine, byte lineEnd) {
        int bad = Encodings.firstNotUtf8(block.array(), 0, block.size());
        boolean hasUtf8 = bad < 0 || Encodings.hasUtf8(block.array(), block.size());
        if (hasUtf8) {
            sawUtf8 = true;
        }
        if (bad >= 0) {
            sawWestern = true;
        }
        if (sawWestern && (sawUtf8 || mustBeUtf8)) {
            int at = bad >= 0
                    ? bad
                    : IntStream.range(0, block.size())
                            .filter(i -> block.array()[i] < 0)
                            .findFirst()
                            .orElse(0);
            long line = firstLine
                    + IntStream.range(0, at)
                            .filter(i -> block.array()[i] == lineEnd)
                            .count();
            throw new RunFailure(name + " line " + line + ": "
                    + (mustBeUtf8
                            ? "the bytes here are not UTF-8." + ADVICE
                            : "the file is partly UTF-8 and partly in another encoding. Save all of it in one."));
        }
        if (bad >= 0) {
            String text = new String(block.array(), 0, block.size(), Encodings.WESTERN);
            int odd = Encodings.firstNotWestern(text);
            if (odd >= 0) {
                throw new RunFailure(name + " line "
                        + (firstLine
                                + text.chars()
                                        .limit(odd)
                                        .filter(next -> next == lineEnd)
                                        .count()) + ": the file is neither UTF-8 nor windows-1252." + ADVICE);
            }
            warnings.note(
                    name
                            + " is not UTF-8, and was read as windows-1252. To confirm or change that, give its \"encoding\" in the file definition.");
            block.clear().add(text);
        }
        return bad >= 0;
    }
}
