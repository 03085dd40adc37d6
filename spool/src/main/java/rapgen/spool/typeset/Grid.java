package rapgen.spool.typeset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;

/** Where the columns of a table, or of one band of it, stand between the margins. */
final class Grid {
    /** The space between tracks, in ems. */
    static final double LEAST_GAP = 0.8;

    static final double FAIR_GAP = 1.3;
    private static final double WIDE_GAP = 4;
    private static final int MOST_LINES_OF_TITLE = 4;

    final double width;

    /** Of the rows' text. */
    final double size;

    final int lines;
    final Strip titles;
    private final Map<Integer, Place> places = new HashMap<>();

    /** @param line of the record, from 0 */
    record Place(int line, double left, double width, boolean right) {
        double anchor() {
            return right ? left + width : left;
        }

        Canvas.Align align() {
            return right ? Canvas.Align.RIGHT : Canvas.Align.LEFT;
        }
    }

    Grid(Table table, Tracks tracks, List<Integer> band, double width, double size, Theme theme) {
        this.width = width;
        this.size = size;
        double[] edges = edges(band.stream().map(tracks.all::get).toList(), width / size);
        for (Tracks.Slot slot : tracks.slots) {
            int first = band.indexOf(slot.track());
            int last = first;
            while (first >= 0 && last + 1 < band.size() && band.get(last + 1) <= slot.lastTrack()) {
                last++;
            }
            if (first >= 0) {
                places.put(
                        slot.column(),
                        new Place(
                                slot.line(),
                                edges[2 * first] * size,
                                (edges[2 * last + 1] - edges[2 * first]) * size,
                                slot.right()));
            }
        }
        this.lines = tracks.slots.stream().mapToInt(Tracks.Slot::line).max().orElse(0) + 1;
        this.titles = titles(table, theme);
    }

    /** Null if the column is in another band. */
    @Nullable
    Place place(int column) {
        return places.get(column);
    }

    /** The left and right edge of each track. Room goes first to what makes a table readable, and last to white space. */
    private static double[] edges(List<Tracks.Track> tracks, double room) {
        int gaps = Math.max(0, tracks.size() - 1);
        double[] widths = tracks.stream().mapToDouble(Tracks.Track::least).toArray();
        double spare = room
                - gaps * LEAST_GAP
                - tracks.stream().mapToDouble(Tracks.Track::least).sum();
        spare = grow(widths, tracks, Tracks.Track::fair, spare);
        double gap = LEAST_GAP + Math.max(0, Math.min(FAIR_GAP - LEAST_GAP, spare / Math.max(1, gaps)));
        spare = grow(widths, tracks, Tracks.Track::most, spare - (gap - LEAST_GAP) * gaps);
        int widestText = -1;
        for (int track = 0; track < widths.length; track++) {
            if (tracks.get(track).hasText() && (widestText < 0 || widths[track] > widths[widestText])) {
                widestText = track;
            }
        }
        if (gaps > 0) {
            double more = Math.max(0, widestText < 0 ? spare / gaps : Math.min(WIDE_GAP - gap, spare * 0.7 / gaps));
            gap += more;
            spare -= more * gaps;
        }
        if (widths.length > 0) {
            widths[Math.max(0, widestText)] += spare;
        }
        double[] edges = new double[2 * widths.length];
        double x = 0;
        for (int track = 0; track < widths.length; track++) {
            edges[2 * track] = x;
            edges[2 * track + 1] = x + widths[track];
            x += widths[track] + gap;
        }
        return edges;
    }

    /** Gives each track the same of what is spare, as far as it wants it, and says what is left. */
    private static double grow(
            double[] widths, List<Tracks.Track> tracks, ToDoubleFunction<Tracks.Track> wanted, double spare) {
        List<Integer> order = new ArrayList<>();
        double[] lacking = new double[widths.length];
        for (int track = 0; track < widths.length; track++) {
            lacking[track] = Math.max(0, wanted.applyAsDouble(tracks.get(track)) - widths[track]);
            order.add(track);
        }
        order.sort((one, other) -> Double.compare(lacking[one], lacking[other]));
        double left = spare;
        for (int done = 0; done < order.size() && left > 0; done++) {
            double given = Math.min(lacking[order.get(done)], left / (order.size() - done));
            widths[order.get(done)] += given;
            left -= given;
        }
        return left;
    }

    /** Titles stand on the rule under them, however many lines each has. */
    private Strip titles(Table table, Theme theme) {
        TextStyle style = theme.strong.sized(size * Tracks.TITLE_SIZE).colored(theme.colors.muted());
        Strip strip = new Strip();
        double top = 0;
        for (int line = 0; line < lines; line++) {
            List<Place> placed = new ArrayList<>();
            List<List<String>> texts = new ArrayList<>();
            for (int column = 0; column < table.columns().size(); column++) {
                Place place = place(column);
                String title =
                        Glyphs.printable(table.columns().get(column).title()).strip();
                if (place != null && place.line() == line && !title.isEmpty()) {
                    placed.add(place);
                    texts.add(titleLines(title, style, place.width()));
                }
            }
            top += texts.stream().mapToInt(List::size).max().orElse(0) * style.leading();
            for (int index = 0; index < placed.size(); index++) {
                double y = top - texts.get(index).size() * style.leading();
                for (String text : texts.get(index)) {
                    strip.text(
                            text,
                            placed.get(index).anchor(),
                            y,
                            placed.get(index).align(),
                            style);
                    y += style.leading();
                }
            }
        }
        top += 0.35 * size;
        return strip.box(0, top, width, 0.9, theme.colors.accent()).high(top + 0.9);
    }

    private static List<String> titleLines(String title, TextStyle style, double room) {
        List<String> all = LineBreaks.wrap(title, style, room);
        if (all.size() <= MOST_LINES_OF_TITLE) {
            return all;
        }
        List<String> some = new ArrayList<>(all.subList(0, MOST_LINES_OF_TITLE - 1));
        some.add(style.shortened(String.join(" ", all.subList(some.size(), all.size())), room));
        return some;
    }
}
