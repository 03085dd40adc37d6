package rapgen.spool.chart;

import static rapgen.spool.drawing.Canvas.Align.CENTER;
import static rapgen.spool.drawing.Canvas.Align.LEFT;
import static rapgen.spool.drawing.Canvas.Align.RIGHT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import rapgen.config.style.Style;
import rapgen.definition.format.ChartKind;
import rapgen.spool.drawing.Face;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.SvgCanvas;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.drawing.UnsetCharacters;

/** Draws a chart. Bars lie on their side, so that their labels need not. */
public final class ChartPicture {
    /** No two are near each other in lightness, which is all that grey print or a colour-blind eye may have to go by. */
    static final List<Integer> SERIES_COLORS = List.of(0x14324F, 0xF2B04A, 0xC4502B, 0xD3E5F3, 0x4FA3A5, 0x6B3F7A);

    private static final int OTHERS_COLOR = 0xA9B2BC;
    private static final double WIDTH_IN_HTML = 440;

    private final ChartData data;
    private final Style.Colors colors;
    private final TextStyle text;
    private final TextStyle quiet;
    private final double width;
    private final double em;
    private final Strip strip = new Strip();

    private ChartPicture(ChartData data, TextStyle body, Style.Colors colors, double width) {
        this.data = data;
        this.colors = colors;
        this.text = body.sized(body.size() * 0.9);
        this.quiet = body.sized(body.size() * 0.82).colored(colors.muted());
        this.width = width;
        this.em = body.size();
    }

    public static Strip of(ChartData data, TextStyle body, TextStyle title, Style.Colors colors, double width) {
        ChartPicture picture = new ChartPicture(data, body, colors, width);
        picture.strip.text(title.shortened(data.title(), width), 0, 0, LEFT, title);
        double top = title.leading() + picture.em * 0.5;
        top = data.series().size() > 1 ? picture.legend(top) : top;
        return picture.strip.high(data.kind() == ChartKind.BAR ? picture.bars(top) : picture.lines(top));
    }

    public static String svg(ChartData data, Style style) {
        UnsetCharacters leftToTheBrowser = new UnsetCharacters();
        Style.Fonts fonts = Style.TYPESET.fonts();
        TextStyle body = new TextStyle(
                new Face(fonts, false, leftToTheBrowser), 11, style.colors().text());
        Strip strip = of(data, body, body.in(new Face(fonts, true, leftToTheBrowser)), style.colors(), WIDTH_IN_HTML);
        SvgCanvas canvas = new SvgCanvas();
        strip.draw(canvas, 0, 0);
        return canvas.finish(WIDTH_IN_HTML, strip.height(), data.title());
    }

    private int color(int series) {
        if (data.series().size() == 1) {
            return colors.accent();
        }
        // The palest is too faint for a line, and lines have their dashes to tell them apart.
        return data.kind() == ChartKind.LINE && series == 3 ? 0x7D8A97 : SERIES_COLORS.get(series);
    }

    private double dash(int series) {
        return new double[] {0, 0, 6, 3, 9, 4}[series] * em / 10;
    }

    /** Gives where it ends, as the other parts do. */
    private double legend(double start) {
        double top = start;
        double x = 0;
        double key = data.kind() == ChartKind.BAR ? 0.8 * em : 2.4 * em;
        for (int series = 0; series < data.series().size(); series++) {
            String name = text.shortened(data.series().get(series), width / 2 - key - 2 * em);
            double needed = key + 0.5 * em + text.width(name);
            if (x + needed > width) {
                x = 0;
                top += text.leading();
            }
            double middle = top + text.leading() / 2;
            if (data.kind() == ChartKind.BAR) {
                strip.box(x, middle - key / 2, key, key, color(series));
            } else {
                strip.line(new double[] {x + 1, middle, x + key, middle}, 1.6, dash(series), color(series));
            }
            strip.text(name, x + key + 0.5 * em, top, LEFT, text);
            x += needed + 1.4 * em;
        }
        return top + text.leading() + em * 0.6;
    }

    private double bars(double top) {
        List<ChartData.Point> points = data.points();
        List<String> sums = points.stream()
                .map(point -> point.values().stream().allMatch(Objects::isNull)
                        ? ""
                        : data.spelt(point.sum(), data.decimals()))
                .toList();
        double labels = Math.min(
                width * 0.33, widest(points.stream().map(ChartData.Point::label).toList(), text));
        double left = labels + em;
        double span = Math.max(em, width - left - widest(sums, text) - 1.5 * em);
        double step = 1.75 * em;
        double bottom = top + points.size() * step;
        Axis axis = Axis.over(
                points.stream().mapToDouble(point -> point.reach(-1)).min().orElse(0),
                points.stream().mapToDouble(point -> point.reach(1)).max().orElse(0),
                6);
        double free = 0;
        for (BigDecimal tick : axis.ticks()) {
            double x = left + span * axis.share(tick.doubleValue());
            strip.box(x - 0.2, top, 0.4, bottom - top + 2, tick.signum() == 0 ? colors.muted() : colors.rule());
            free = label(axis.label(tick, data), x, bottom + 3, free);
        }
        for (int index = 0; index < points.size(); index++) {
            ChartData.Point point = points.get(index);
            double middle = top + (index + 0.5) * step;
            strip.text(text.shortened(point.label(), labels + 0.1), 0, middle - text.leading() / 2, LEFT, text);
            double[] reached = {0, 0};
            for (int series = 0; series < point.values().size(); series++) {
                BigDecimal value = point.values().get(series);
                if (value != null && value.signum() != 0) {
                    int side = value.signum() < 0 ? 0 : 1;
                    double from = axis.share(reached[side]);
                    reached[side] += value.doubleValue();
                    double to = axis.share(reached[side]);
                    strip.box(
                            left + span * Math.min(from, to),
                            middle - 0.55 * em,
                            span * Math.abs(to - from),
                            1.1 * em,
                            point.others() && data.series().size() == 1 ? OTHERS_COLOR : color(series));
                }
            }
            strip.text(sums.get(index), width, middle - text.leading() / 2, RIGHT, text);
        }
        return bottom + 3 + quiet.leading();
    }

    private double lines(double start) {
        List<ChartData.Point> points = data.points();
        DoubleSummaryStatistics range = points.stream()
                .flatMap(point -> point.values().stream())
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        Axis axis = Axis.over(range.getMin(), range.getMax(), 5);
        double top = start + quiet.leading() / 2;
        double height = 13 * em;
        double left =
                widest(axis.ticks().stream().map(tick -> axis.label(tick, data)).toList(), quiet) + 0.6 * em;
        for (BigDecimal tick : axis.ticks()) {
            double y = top + height * (1 - axis.share(tick.doubleValue()));
            strip.box(left, y - 0.2, width - left, 0.4, tick.signum() == 0 ? colors.muted() : colors.rule());
            strip.text(axis.label(tick, data), left - 0.6 * em, y - quiet.leading() / 2, RIGHT, quiet);
        }
        double step = (width - left) / points.size();
        List<String> labels = points.stream()
                .map(point -> quiet.shortened(point.label(), Math.max(step - em, width / 6)))
                .toList();
        int every = (int) Math.ceil((widest(labels, quiet) + em) / step);
        double free = 0;
        for (int index = 0; index < points.size(); index += every) {
            free = label(labels.get(index), left + (index + 0.5) * step, top + height + 4, free);
        }
        for (int series = 0; series < data.series().size(); series++) {
            List<double[]> run = new ArrayList<>();
            for (int index = 0; index <= points.size(); index++) {
                BigDecimal value =
                        index < points.size() ? points.get(index).values().get(series) : null;
                if (value == null) {
                    stretch(run, series, step > em);
                    run.clear();
                } else {
                    run.add(new double[] {
                        left + (index + 0.5) * step, top + height * (1 - axis.share(value.doubleValue()))
                    });
                }
            }
        }
        return top + height + 4 + quiet.leading();
    }

    /** A line stops where a group has no value, and does not pretend to know it. */
    private void stretch(List<double[]> run, int series, boolean dots) {
        if (run.size() > 1) {
            strip.line(
                    run.stream().flatMapToDouble(Arrays::stream).toArray(),
                    dots ? 1.6 : 1,
                    dash(series),
                    color(series));
        }
        if (dots || run.size() == 1) {
            run.forEach(at ->
                    strip.line(new double[] {at[0], at[1], at[0] + 0.01, at[1]}, dots ? 4.5 : 2, 0, color(series)));
        }
    }

    /** Writes a label under the axis if it has room there, and gives where room is next free. */
    private double label(String label, double x, double top, double free) {
        double half = quiet.width(label) / 2;
        if (x - half < free || x + half > width) {
            return free;
        }
        strip.text(label, x, top, CENTER, quiet);
        return x + half + 0.6 * em;
    }

    private static double widest(List<String> texts, TextStyle style) {
        return texts.stream().mapToDouble(style::width).max().orElse(0);
    }
}
