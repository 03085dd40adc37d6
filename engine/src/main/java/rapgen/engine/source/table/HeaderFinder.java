package rapgen.engine.source.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.source.spelling.ColumnSurvey;

/** Tells which of a table's first rows are its header. */
public final class HeaderFinder {
    private final List<Line> lines;
    /** The first row with most of its cells filled. */
    private final int full;

    /**
     * A row that is not empty.
     *
     * @param afterGap whether an empty row stands above it
     */
    public record Line(List<String> cells, String place, boolean afterGap) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column).strip() : "";
        }

        int filled() {
            return (int) cells.stream().filter(cell -> !cell.isBlank()).count();
        }

        boolean hasValue() {
            return cells.stream().anyMatch(ColumnSurvey::isValue);
        }
    }

    /** @param last the index of its last row */
    public record Found(Header header, int last) {}

    private HeaderFinder(List<Line> lines) {
        this.lines = lines;
        this.full = firstFull(lines);
    }

    /**
     * The header is where most of the fields are named. If none is named, it is the first row with most of its cells
     * filled, since a title has few. An import has no fields yet, and goes by the values below as well.
     */
    public static Optional<Found> find(FileDefinition file, Storage.Csv storage, List<Line> lines) {
        int rows = storage.headerRows();
        if (lines.size() < rows) {
            return Optional.empty();
        }
        HeaderFinder finder = new HeaderFinder(lines);
        boolean isImport = file.fields().stream().allMatch(field -> field.position() instanceof Field.Absent);
        return Optional.of(isImport && rows == 1 ? finder.guessed() : finder.named(file, rows));
    }

    private Found at(int first, int rows) {
        List<Line> own = lines.subList(first, first + rows);
        return new Found(
                Header.of(own.stream().map(Line::cells).toList(), own.get(0).place(), first > full), first + rows - 1);
    }

    private static int firstFull(List<Line> lines) {
        int most = lines.stream().mapToInt(Line::filled).max().orElse(0);
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).filled() * 2 > most)
                .findFirst()
                .orElse(0);
    }

    private Found named(FileDefinition file, int rows) {
        List<Integer> scores = IntStream.rangeClosed(0, lines.size() - rows)
                .mapToObj(first -> at(first, rows).header().score(file))
                .toList();
        Comparator<Integer> byScore = Comparator.comparing(scores::get);
        return at(
                IntStream.range(0, scores.size())
                        .boxed()
                        .max(byScore.thenComparing(first -> rows == 1 ? first == full : belongTogether(first, rows)))
                        .orElseThrow(),
                rows);
    }

    /** A title has only its first cell, or an empty row below it. */
    private boolean belongTogether(int first, int rows) {
        Line top = lines.get(first);
        return first + rows > full
                && (top.filled() > 1 || top.cell(0).isEmpty() || first == full)
                && lines.subList(first + 1, first + rows).stream().noneMatch(Line::afterGap);
    }

    private Found guessed() {
        int best = full;
        List<Integer> typed = typedColumns(best);
        for (int next = best + 1; next < lines.size() && !isData(next, best, typed); next++) {
            if (isBetter(next, best, typed)) {
                best = next;
            }
        }
        if (best + 1 < lines.size() && isSecondRow(lines.get(best + 1), typed)) {
            return isComplete(best + 1, best + 2) ? at(best + 1, 1) : at(best, 2);
        }
        Line own = lines.get(best);
        boolean underGroups = best > 0
                && !own.afterGap()
                && !isComplete(best, best + 1)
                && !lines.get(best - 1).hasValue()
                && (lines.get(best - 1).filled() > 1
                        || lines.get(best - 1).cell(0).isEmpty());
        return underGroups ? at(best - 1, 2) : at(best, 1);
    }

    /** The columns that hold mostly numbers or dates, in the lower half of what follows a row. */
    private List<Integer> typedColumns(int above) {
        List<Line> body = lines.subList((above + 1 + lines.size()) / 2, lines.size());
        int width = body.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<Integer> typed = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int votes = 0;
            for (Line line : body) {
                votes += line.cell(column).isEmpty() ? 0 : ColumnSurvey.isValue(line.cell(column)) ? 1 : -1;
            }
            if (votes > 0) {
                typed.add(column);
            }
        }
        return typed;
    }

    /** How many of the typed columns have a word in a row. */
    private static long words(Line line, List<Integer> typed) {
        return typed.stream().map(line::cell).filter(ColumnSurvey::isWord).count();
    }

    /** A label such as "Date, 2026-01-31" has a value too, but is narrower than the table or ends with a gap. */
    private boolean isData(int index, int best, List<Integer> typed) {
        Line line = lines.get(index);
        boolean label = isLabel(line)
                && (line.cell(0).endsWith(":")
                        || (isLabel(lines.get(best)) && lines.stream().anyMatch(other -> !isLabel(other))));
        return !label && (line.hasValue() || words(line, typed) == 0) && !isBetter(index, best, typed);
    }

    private static boolean isLabel(Line line) {
        return line.filled() <= 2;
    }

    private boolean isBetter(int index, int best, List<Integer> typed) {
        Line line = lines.get(index);
        Line above = lines.get(best);
        if (line.hasValue() || line.filled() < above.filled() || index + 1 == lines.size()) {
            return false;
        }
        boolean wider = line.filled() > above.filled();
        boolean underLabels = isLabel(above)
                && (line.afterGap() || above.cell(0).endsWith(":") || (wider && index > best + 1))
                && !line.cell(0).endsWith(":");
        return typed.isEmpty()
                ? underLabels && (wider || above.cell(0).endsWith(":"))
                : words(line, typed) == typed.size() && (wider || underLabels || above.hasValue());
    }

    /** Units, or the names under a group's: words where numbers belong, which a record with gaps would not have. */
    private static boolean isSecondRow(Line line, List<Integer> typed) {
        long words = words(line, typed);
        return !line.afterGap()
                && !line.hasValue()
                && words > 0
                && (line.filled() == words
                        || (words > 1
                                && typed.stream().map(line::cell).distinct().count() > 1
                                && words == typed.size()));
    }

    /** Whether a row gives a name of its own to each column that is filled in another. */
    private boolean isComplete(int index, int other) {
        Line line = lines.get(index);
        List<String> below = other < lines.size() ? lines.get(other).cells() : List.of();
        long names = line.cells().stream()
                .filter(cell -> !cell.isBlank())
                .map(Header::simplified)
                .distinct()
                .count();
        return names == line.filled()
                && IntStream.range(0, below.size())
                        .allMatch(column -> below.get(column).isBlank()
                                || !line.cell(column).isEmpty());
    }
}
