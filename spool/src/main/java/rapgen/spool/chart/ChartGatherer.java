package rapgen.spool.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.Language;
import rapgen.definition.format.ChartKind;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/**
 * The points of one chart, in bounded memory. The smallest bars and series are gathered as others. What cannot be added up
 * is left out instead, as the end of too long a line is, and the title then says how many are shown.
 */
final class ChartGatherer {
    static final int MOST_BARS = 12;
    static final int MOST_POINTS_OF_LINE = 2000;
    static final int MOST_SERIES = 6;

    private final Extras.Chart chart;
    private final Language language;
    private final List<Table.Column> columns;
    private final ValuePrinter printer;
    private final List<ChartData.Point> points = new ArrayList<>();
    private List<@Nullable BigDecimal> others = List.of();
    private long seen;

    ChartGatherer(Extras.Chart chart, Layout layout) {
        this.chart = chart;
        this.language = layout.language();
        this.columns = chart.columns().stream()
                .map(layout.tables().get(0).columns()::get)
                .toList();
        this.printer = new ValuePrinter(language);
    }

    int level() {
        return chart.level();
    }

    void add(RowShape shape, Values values) {
        seen++;
        if (chart.kind() == ChartKind.LINE && seen > MOST_POINTS_OF_LINE) {
            return;
        }
        List<@Nullable BigDecimal> numbers = new ArrayList<>(Collections.nCopies(columns.size(), null));
        for (int cell = 0; cell < shape.cells().size(); cell++) {
            RowShape.Cell each = shape.cells().get(cell);
            int series = chart.columns().indexOf(each.column());
            if (series >= 0 && each.format().type() == ValueType.NUMBER && !values.isEmpty(cell, ValueType.NUMBER)) {
                numbers.set(series, values.decimal(cell, each.format().decimals()));
            }
        }
        points.add(new ChartData.Point(label(shape, values), numbers, false));
        while (chart.kind() == ChartKind.BAR
                && seen > MOST_BARS
                && points.size() > MOST_BARS - (chart.additive() ? 1 : 0)) {
            dropSmallest();
        }
    }

    /** Of equals, the last goes. */
    private void dropSmallest() {
        int smallest = IntStream.range(0, points.size())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(index ->
                                points.get(index).reach(1) - points.get(index).reach(-1))
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
        List<@Nullable BigDecimal> dropped =
                new ArrayList<>(points.remove(smallest).values());
        for (int series = 0; series < others.size(); series++) {
            dropped.set(series, plus(dropped.get(series), others.get(series)));
        }
        others = dropped;
    }

    private String label(RowShape shape, Values values) {
        return chart.by().stream()
                .flatMap(key -> IntStream.range(0, shape.cells().size())
                        .filter(cell -> shape.cells().get(cell).key().equals(key))
                        .mapToObj(cell -> printer.text(
                                values,
                                cell,
                                shape.cells().get(cell).format().decimals(),
                                shape.cells().get(cell).format())))
                .map(text -> text.isBlank()
                        ? language.text(Language.Phrase.BLANK)
                        : Glyphs.printable(Glyphs.cut(text, 200)).strip())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** The chart of the groups since the last one, if there were any. */
    Optional<ChartData> drain() {
        if (points.isEmpty()) {
            return Optional.empty();
        }
        String title = chart.title();
        if (chart.additive() && !others.isEmpty()) {
            points.add(new ChartData.Point(
                    language.text(Language.Phrase.OTHERS) + " (" + (seen - points.size()) + ")", others, true));
        } else if (seen > points.size()) {
            title += shown(points.size(), seen);
        }
        List<Integer> kept = keptSeries();
        boolean gathers = chart.additive() && kept.size() < columns.size();
        List<String> names = new ArrayList<>();
        kept.forEach(series -> names.add(Glyphs.printable(columns.get(series).title())));
        if (gathers) {
            names.add(language.text(Language.Phrase.OTHERS) + " (" + (columns.size() - kept.size()) + ")");
        } else if (kept.size() < columns.size()) {
            title += shown(kept.size(), columns.size());
        }
        ChartData data = new ChartData(
                chart.kind(),
                Glyphs.printable(title),
                names,
                points.stream().map(point -> narrowed(point, kept, gathers)).toList(),
                columns.isEmpty() ? 0 : columns.get(0).format().decimals(),
                language);
        points.clear();
        others = List.of();
        seen = 0;
        return Optional.of(data);
    }

    private String shown(long some, long all) {
        return " (" + some + " " + language.text(Language.Phrase.OF) + " " + all + ")";
    }

    /** The largest, in their own order. */
    private List<Integer> keptSeries() {
        double[] sizes = IntStream.range(0, columns.size())
                .mapToDouble(series -> points.stream()
                        .map(point -> point.values().get(series))
                        .filter(Objects::nonNull)
                        .mapToDouble(value -> Math.abs(value.doubleValue()))
                        .sum())
                .toArray();
        return IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparingDouble(series -> -sizes[series]))
                .limit(columns.size() > MOST_SERIES && chart.additive() ? MOST_SERIES - 1 : MOST_SERIES)
                .sorted()
                .toList();
    }

    private static ChartData.Point narrowed(ChartData.Point point, List<Integer> kept, boolean gathers) {
        List<@Nullable BigDecimal> values = new ArrayList<>();
        BigDecimal rest = null;
        for (int series = 0; series < point.values().size(); series++) {
            if (kept.contains(series)) {
                values.add(point.values().get(series));
            } else {
                rest = plus(rest, point.values().get(series));
            }
        }
        if (gathers) {
            values.add(rest);
        }
        return new ChartData.Point(point.label(), values, point.others());
    }

    private static @Nullable BigDecimal plus(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null ? other : other == null ? one : one.add(other);
    }
}
