package rapgen.engine.source.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/**
 * The rows that name a table's columns.
 *
 * @param place the file and line, as messages give them
 * @param rows the cells of each row, from the top
 * @param passedOver whether a row above it is full enough to be taken for a header too
 */
public record Header(List<String> names, String place, List<List<String>> rows, boolean passedOver) {
    /** How many lines may stand above a header. */
    public static final int MOST_LINES_ABOVE = 100;

    /** The most that is held while looking for a header, or for the end of a footer. */
    public static final int MOST_BYTES_AHEAD = 16 << 20;

    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]");

    public Header(List<String> names, String place) {
        this(names, place, List.of(names), false);
    }

    /** A column goes by the lowest name that no other column has, and else by the names above each other. */
    static Header of(List<List<String>> rows, String place, boolean passedOver) {
        if (rows.size() == 1) {
            return new Header(rows.get(0), place, rows, passedOver);
        }
        List<String> names = new ArrayList<>(joined(rows));
        List<String> top = rows.get(0);
        List<String> bottom = rows.get(rows.size() - 1);
        // Under a row that names each column stand only units.
        List<String> own = top.size() >= names.size()
                        && counts(top).size() == top.size()
                        && top.stream().noneMatch(String::isBlank)
                ? top
                : bottom;
        Map<String, Long> counts = counts(own);
        for (int column = 0; column < own.size(); column++) {
            if (!own.get(column).isBlank() && counts.getOrDefault(simplified(own.get(column)), 0L) == 1) {
                names.set(column, own.get(column));
            }
        }
        return new Header(names, place, rows, passedOver);
    }

    private static Map<String, Long> counts(List<String> row) {
        return row.stream().collect(Collectors.groupingBy(Header::simplified, Collectors.counting()));
    }

    /** A name in an upper row spans the columns to its right, as far as they have names in the last row. */
    private static List<String> joined(List<List<String>> rows) {
        List<String> bottom = rows.get(rows.size() - 1);
        String[] names = new String[rows.stream().mapToInt(List::size).max().orElse(0)];
        Arrays.fill(names, "");
        for (int level = 0; level < rows.size(); level++) {
            List<String> row = rows.get(level);
            String spanning = "";
            for (int column = 0; column < names.length; column++) {
                String cell = column < row.size() ? row.get(column).strip() : "";
                boolean spans = column < bottom.size() && !bottom.get(column).isBlank();
                spanning = cell.isEmpty() && spans ? spanning : cell;
                names[column] =
                        names[column].endsWith(spanning) ? names[column] : (names[column] + " " + spanning).strip();
            }
        }
        return List.of(names);
    }

    /** The lists of names that a field may use, the best first. */
    private List<List<String>> spellings() {
        return rows.size() == 1
                ? rows
                : Stream.concat(Stream.of(names, joined(rows)), rows.stream()).toList();
    }

    public static void checkAhead(String file, long bytes) {
        if (bytes > MOST_BYTES_AHEAD) {
            throw new RunFailure(file + ": its footer, with the empty rows there, takes more than "
                    + (MOST_BYTES_AHEAD >> 20) + " MB, which is the limit. Remove those rows, or lower \"footer\".");
        }
    }

    /** How many of a file's fields have their column here. The row that scores highest is the header. */
    public int score(FileDefinition file) {
        Set<String> present = spellings().stream()
                .flatMap(List::stream)
                .map(Header::simplified)
                .collect(Collectors.toSet());
        return (int) file.fields().stream()
                .filter(field -> field.position() instanceof Field.Headed headed
                        && present.contains(simplified(headed.header())))
                .count();
    }

    /** The columns up to the last that has a name. */
    public int namedWidth() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    /** A field's column, from 0, in rows of a given width. */
    public int column(Field field, int width) {
        if (field.position() instanceof Field.Numbered numbered) {
            if (numbered.column() > width) {
                throw new RunFailure(place + ": field " + field.name() + " is in column " + numbered.column()
                        + ", but the file has only " + Wording.count(width, "column") + ". Check the separator.");
            }
            return numbered.column() - 1;
        }
        String wanted = ((Field.Headed) field.position()).header();
        int[] found = spellings().stream()
                .flatMap(spelling -> Stream.of(
                        matching(spelling, name -> name.strip().equalsIgnoreCase(wanted)),
                        matching(spelling, name -> simplified(name).equals(simplified(wanted)))))
                .filter(columns -> columns.length > 0)
                .findFirst()
                .orElse(new int[0]);
        if (found.length > 1) {
            throw new RunFailure(place + ": columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both called "
                    + Wording.quote(wanted) + ". Give field " + field.name()
                    + " the position of the right one with \"column\".");
        }
        if (found.length == 0) {
            throw new RunFailure(place + ": there is no column " + Wording.quote(wanted) + " for field " + field.name()
                    + ". The header has "
                    + Wording.list(names.stream().map(Wording::quote).toList())
                    + ". Name the right one with \"column\", or say header: false if the file has no header. At most "
                    + MOST_LINES_ABOVE + " lines may stand above a header.");
        }
        return found[0];
    }

    private static int[] matching(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .toArray();
    }

    /** A name without its case, spaces and punctuation. */
    public static String simplified(String name) {
        String letters = IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return letters.isEmpty() ? name.strip() : letters;
    }
}
