package rapgen.spool.typeset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rapgen.definition.format.ValueType;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;

/**
 * A table's columns in upright tracks, and the widths that those need, in ems. A record of several lines has as many tracks
 * as its fullest line has columns. The other lines' columns go into the tracks that they stand under in the text.
 */
final class Tracks {
    /** The size of column titles, by that of the rows. */
    static final double TITLE_SIZE = 0.86;

    private static final double LONGEST_TITLE_WORD = 9;
    private static final double LONGEST_TITLE = 24;

    final List<Slot> slots = new ArrayList<>();
    final List<Track> all = new ArrayList<>();

    /**
     * Where a column stands.
     *
     * @param line from 0
     * @param lastTrack text goes on through the tracks that its line leaves free
     */
    record Slot(int column, int line, int track, int lastTrack, boolean right) {}

    /** See {@link ContentWidth} for the three widths. */
    record Track(double least, double fair, double most, boolean hasText) {
        Track with(Track other) {
            return new Track(
                    Math.max(least, other.least),
                    Math.max(fair, other.fair),
                    Math.max(most, other.most),
                    hasText || other.hasText);
        }
    }

    private record Extent(int column, int start, int end, boolean right) {}

    Tracks(Table table, List<ContentWidth> widths, Theme theme) {
        List<List<Extent>> lines = extents(table);
        List<Extent> fullest =
                lines.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
        fullest.forEach(unused -> all.add(new Track(1, 1, 1, false)));
        for (int line = 0; line < lines.size(); line++) {
            addLine(line, lines.get(line), fullest, table);
        }
        TextStyle titles = theme.strong.sized(TITLE_SIZE);
        for (Slot slot : slots) {
            ContentWidth content = widths.get(slot.column());
            String title = Glyphs.printable(table.columns().get(slot.column()).title());
            double word = Math.min(LONGEST_TITLE_WORD, LineBreaks.widestWord(title, titles));
            double whole = Math.min(LONGEST_TITLE, titles.width(title));
            double least = Math.max(content.least(), word);
            Track own = slot.lastTrack() > slot.track()
                    ? new Track(least, least, least, false)
                    : new Track(
                            least,
                            Math.max(content.fair(), Math.max(word, whole / 2.5)),
                            Math.max(content.most(), whole),
                            content.hasText());
            all.set(slot.track(), all.get(slot.track()).with(own));
        }
    }

    private static List<List<Extent>> extents(Table table) {
        TreeMap<Integer, List<Extent>> lines = new TreeMap<>();
        for (int index = 0; index < table.columns().size(); index++) {
            Table.Column column = table.columns().get(index);
            List<Extent> line = lines.computeIfAbsent(column.line(), unused -> new ArrayList<>());
            int start = column.at() != Table.FOLLOWS
                    ? column.at()
                    : line.isEmpty() ? 0 : line.get(line.size() - 1).end() + 2;
            line.add(new Extent(
                    index,
                    start,
                    start + column.format().width(),
                    column.format().type() == ValueType.NUMBER));
        }
        return List.copyOf(lines.values());
    }

    private void addLine(int line, List<Extent> columns, List<Extent> fullest, Table table) {
        int[] tracks = new int[columns.size() + 1];
        for (int index = 0; index < columns.size(); index++) {
            Extent own = columns.get(index);
            int first = index == 0 ? 0 : tracks[index - 1] + 1;
            tracks[index] = IntStream.rangeClosed(first, fullest.size() - columns.size() + index)
                    .boxed()
                    .min(Comparator.comparingInt(track -> own.right()
                            ? Math.abs(fullest.get(track).end() - own.end())
                            : Math.abs(fullest.get(track).start() - own.start())))
                    .orElseThrow();
        }
        tracks[columns.size()] = fullest.size();
        for (int index = 0; index < columns.size(); index++) {
            Extent own = columns.get(index);
            boolean text = table.columns().get(own.column()).format().type() == ValueType.TEXT;
            slots.add(new Slot(
                    own.column(), line, tracks[index], text ? tracks[index + 1] - 1 : tracks[index], own.right()));
        }
    }

    /** The width of all tracks side by side. */
    double need(ToDoubleFunction<Track> width, double gap) {
        return all.stream().mapToDouble(width).sum() + gap * Math.max(0, all.size() - 1);
    }

    /**
     * The tracks in as many sets as it takes for each to fit a width. Every set starts with the key tracks, as far as those
     * fit in half of it.
     */
    List<List<Integer>> bands(int keys, double width, double gap) {
        if (need(Track::least, gap) <= width) {
            return List.of(IntStream.range(0, all.size()).boxed().toList());
        }
        double widest = all.stream().skip(keys).mapToDouble(Track::least).max().orElse(0);
        List<Integer> repeated = new ArrayList<>();
        double taken = 0;
        for (int track = 0;
                track < Math.min(keys, all.size())
                        && taken + all.get(track).fair() + gap <= Math.min(width / 2, width - widest);
                track++) {
            repeated.add(track);
            taken += all.get(track).fair() + gap;
        }
        List<List<Integer>> bands = new ArrayList<>();
        double used = width;
        for (int track = repeated.size(); track < all.size(); track++) {
            if (used + all.get(track).fair() > width) {
                bands.add(new ArrayList<>(repeated));
                used = taken;
            }
            bands.get(bands.size() - 1).add(track);
            used += all.get(track).fair() + gap;
        }
        return bands;
    }
}
