package rapgen.ops.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.jdbc.Slice;
import rapgen.spool.manager.SpoolReader;

/**
 * The pages that the viewer shows, and what was searched for in the file.
 *
 * @param typeset whether the file's style has pages of its own, beside those of the text
 * @param pictures whether those are the ones that are shown
 * @param count how many such pages the file has
 */
public record SpoolViewer(
        boolean typeset,
        boolean pictures,
        long count,
        long first,
        List<SpoolReader.Page> pages,
        String wanted,
        Slice<SpoolReader.Hit> hits) {

    public static final int SHEETS = 3;

    /** A line cut at what is searched for: every second piece is a find. */
    public List<String> pieces(String line) {
        List<String> pieces = new ArrayList<>();
        Matcher find = Pattern.compile(wanted, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(line);
        int done = 0;
        while (!wanted.isBlank() && find.find()) {
            pieces.addAll(List.of(line.substring(done, find.start()), find.group()));
            done = find.end();
        }
        pieces.add(line.substring(done) + "\n");
        return pieces;
    }
}
