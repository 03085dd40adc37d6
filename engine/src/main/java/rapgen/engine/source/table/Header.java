package rapgen.engine.source.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.Wording;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;

/**
 * The row that names a table's columns.
 *
 * @param place the file and line, as messages give them
 */
public record Header(List<String> names, String place) {
    /** How many lines may stand above a header. */
    public static final int MOST_LINES_ABOVE = 100;

    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]");

    /** How many of a file's fields have their column here. The row that scores highest is the header. */
    public int score(FileDefinition file) {
        Set<String> present = names.stream().map(Header::simplified).collect(Collectors.toSet());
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
        int[] exact = matching(name -> name.strip().equalsIgnoreCase(wanted));
        int[] found =
                exact.length > 0 ? exact : matching(name -> simplified(name).equals(simplified(wanted)));
        if (found.length > 1) {
            throw new RunFailure(place + ": columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both called "
                    + Wording.quote(wanted) + ". Give field " + field.name()
                    + " the position of the right one with \"column\".");
        }
        if (found.length == 0) {
            throw new RunFailure(place + ": there is no column " + Wording.quote(wanted) + " for field " + field.name()
                    + ". The header has "
                    + Wording.list(names.stream().map(Wording::quote).toList())
                    + ". Name the right one with \"column\", or say header: false if the file has no header.");
        }
        return found[0];
    }

    private int[] matching(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .toArray();
    }

    /** The cells that are not blank. */
    public int filled() {
        return (int) names.stream().filter(name -> !name.isBlank()).count();
    }

    /** Where no field names a column, the header is the first row with most of its cells filled. A title has few. */
    public static Optional<Header> firstFull(List<Header> rows) {
        int most = rows.stream().mapToInt(Header::filled).max().orElse(0);
        return rows.stream().filter(row -> row.filled() * 2 > most).findFirst();
    }

    /** A name without its case, spaces and punctuation. */
    public static String simplified(String name) {
        String letters = IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return letters.isEmpty() ? name.strip() : letters;
    }
}
