package rapgen.spool.sender;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rapgen.text.Glyphs;

/** What a text asks of a printer: its widest line, its longest page, and whether ASCII will do. */
record TextExtent(int positions, int lines, boolean ascii) {
    /** What fits on A4 and Letter at the usual 10 characters and 6 lines to the inch. */
    private static final int USUAL_POSITIONS = 80;

    private static final int USUAL_LINES = 60;

    static TextExtent of(Path file, Charset encoding) throws IOException {
        int positions = 0;
        int lines = 0;
        int onPage = 0;
        boolean ascii = true;
        try (BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), encoding))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                // With line-ends: cr, a form feed alone parts a page's last line from the next one's first.
                String[] pieces = line.split("\f", -1);
                for (String piece : pieces) {
                    positions = Math.max(
                            positions, piece.codePoints().map(Glyphs::width).sum());
                }
                lines = Math.max(lines, pieces.length > 1 && pieces[0].isEmpty() ? onPage : onPage + 1);
                onPage = pieces.length > 1 ? 1 : onPage + 1;
                ascii &= line.chars().allMatch(letter -> letter < 0x80);
            }
        }
        return new TextExtent(positions, lines, ascii);
    }

    List<String> warnings(Charset encoding, boolean encodingKnown) {
        List<String> warnings = new ArrayList<>();
        if (!ascii && !encodingKnown) {
            warnings.add("The printer takes no PDF, and does not say that it reads " + encoding
                    + ", so letters beyond ASCII may be wrong.");
        }
        if (positions > USUAL_POSITIONS || lines > USUAL_LINES) {
            warnings.add("The printer takes no PDF, and lays out text itself. Unless it is set for " + positions
                    + " positions and " + lines + " lines, it breaks lines or pages.");
        }
        return warnings;
    }
}
