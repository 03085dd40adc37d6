package rapgen.designer.preview;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import rapgen.text.Glyphs;

/** Rows in straight columns, with nothing in them that a terminal would obey. */
public final class TextTable {
    private TextTable() {}

    public static String of(List<String> titles, Stream<List<String>> rows) {
        List<List<String>> all = Stream.concat(Stream.of(titles), rows)
                .map(row -> row.stream().map(Glyphs::printable).toList())
                .toList();
        int[] widths = new int[titles.size()];
        all.forEach(row -> Arrays.setAll(widths, column -> Math.max(widths[column], Glyphs.width(row.get(column)))));
        StringBuilder text = new StringBuilder();
        for (List<String> row : all) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column)).append(" ".repeat(widths[column] - Glyphs.width(row.get(column)) + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
