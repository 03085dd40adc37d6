package rapgen.spool.typeset;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Tone;
import rapgen.definition.format.ValueType;
import rapgen.spool.drawing.Barcodes;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Shades;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Sets the rows of one shape in the columns of a grid. */
final class RowSetter {
    /** A row with more lines than this may be broken over pages. */
    private static final int MOST_LINES_UNBROKEN = 10;

    /** How far a tint reaches beyond the text that it lies under. */
    private static final double BLEED = 4;

    private final RowShape shape;
    private final Grid grid;
    private final Theme theme;
    private final CellTexts texts;
    private final Extras extras;
    private final TextStyle style;

    private final Map<Tone, TextStyle> toned = new EnumMap<>(Tone.class);

    private final double padding;

    /** By line of the record. */
    private final Spot[][] spots;

    private final boolean comparesRows;
    private final RowCodec codec;
    private final Values before;
    private final @Nullable Strip unseen;

    /** @param wraps whether some text in its column is wider than that */
    private record Spot(PlacedCell cell, Grid.Place place, boolean wraps) {}

    RowSetter(RowShape shape, Layout layout, Grid grid, List<ContentWidth> widths, Theme theme) {
        this.shape = shape;
        this.grid = grid;
        this.theme = theme;
        this.texts = new CellTexts(layout.language());
        this.extras = layout.extras();
        this.style = (switch (shape.role()) {
                    case LINE -> theme.body;
                    case TOTAL ->
                        isOuterTotal(shape, layout) ? theme.strong.colored(theme.colors.accent()) : theme.strong;
                    case GRAND_TOTAL -> theme.strong.colored(theme.colors.accent());
                    default -> theme.body.colored(theme.colors.muted());
                })
                .sized(grid.size);
        for (Tone tone : Tone.values()) {
            toned.put(tone, theme.strong.sized(grid.size).colored(theme.color(tone)));
        }
        this.padding = grid.size * (shape.role() == RowShape.Role.GRAND_TOTAL ? 0.5 : shape.isTotal() ? 0.32 : 0.22);
        List<Spot> all = PlacedCell.allOf(shape, layout).stream()
                .filter(cell -> grid.place(cell.column()) != null)
                .map(cell -> spot(cell, widths.get(cell.column())))
                .toList();
        this.spots = new Spot[grid.lines][];
        Arrays.setAll(
                spots,
                line -> all.stream().filter(spot -> spot.place().line() == line).toArray(Spot[]::new));
        this.comparesRows = shape.role() == RowShape.Role.LINE
                && all.stream().anyMatch(spot -> !spot.cell().definition().repeat());
        this.codec = shape.codec();
        this.before = new Values(shape.cells().size());
        boolean oneLine = grid.lines == 1
                && all.stream().noneMatch(spot -> spot.wraps() || spot.cell().barcode() != null)
                && !mayVanish();
        this.unseen = oneLine ? new Strip().high(style.leading() + 2 * padding) : null;
    }

    /** Whether it sums up other totals. */
    private static boolean isOuterTotal(RowShape total, Layout layout) {
        return layout.shapes().stream()
                .anyMatch(other -> other.role() == RowShape.Role.TOTAL && other.level() < total.level());
    }

    private Spot spot(PlacedCell cell, ContentWidth content) {
        Grid.Place place = requireNonNull(grid.place(cell.column()));
        return new Spot(
                cell,
                place,
                cell.type() == ValueType.TEXT && content.most() * grid.size > place.width() + LineBreaks.SLACK);
    }

    /** A line whose columns are all suppressed takes no room. */
    private boolean mayVanish() {
        return Arrays.stream(spots)
                .flatMap(Arrays::stream)
                .map(spot -> spot.cell().definition())
                .allMatch(column -> column.zeroSuppress() || !column.repeat());
    }

    /** A stand-in for any row on a page that is not drawn, if all have one height. */
    @Nullable
    Strip unseen() {
        return unseen;
    }

    /** Whether a row can look different at the top of a page. */
    boolean comparesRows() {
        return comparesRows;
    }

    /** Makes a row the one that the next is compared with. */
    void remember(Values values) {
        if (comparesRows) {
            codec.copy(values, before);
        }
    }

    boolean isTall(Strip row) {
        return row.height() > MOST_LINES_UNBROKEN * style.leading();
    }

    /** A fresh row, the first of a page or group, shows even the values that the row before had too. */
    Strip line(Values values, boolean fresh) {
        Strip row = new Strip();
        double bottom = cells(values, fresh, row, padding);
        if (bottom == padding && mayVanish()) {
            return row;
        }
        row.high(Math.max(bottom, padding + style.leading()) + padding);
        tint(values, row);
        return row.box(0, row.height() - 0.4, grid.width, 0.4, theme.colors.rule());
    }

    /** The width beside a total's first value. */
    double roomForLabel() {
        return Arrays.stream(spots)
                        .filter(line -> line.length > 0)
                        .findFirst()
                        .map(line -> Arrays.stream(line)
                                .mapToDouble(spot -> spot.place().left())
                                .min()
                                .orElseThrow())
                        .orElse(grid.width + grid.size)
                - grid.size * Grid.LEAST_GAP;
    }

    Theme.Voice labelVoice() {
        return new Theme.Voice(style, style.in(theme.strong.face()), style, theme.small);
    }

    /**
     * A total, or sums that are carried forward.
     *
     * @param beside whether the label fits beside its values; otherwise it stands over them
     */
    Strip total(Values values, List<Strip> label, boolean beside) {
        Strip row = new Strip();
        double top = padding;
        for (Strip line : label) {
            row.place(line, 0, top);
            top += line.height();
        }
        boolean onOneLine = Arrays.stream(spots).filter(line -> line.length > 0).count() < 2;
        double start = !beside ? top : onOneLine ? Math.max(padding, top - style.leading()) : padding;
        double bottom = cells(values, true, row, beside && !onOneLine && label.size() > 1 ? top : start);
        row.high(Math.max(top, bottom) + padding);
        if (shape.role() == RowShape.Role.GRAND_TOTAL && !isTall(row)) {
            row.box(-BLEED, 0, grid.width + 2 * BLEED, row.height(), Shades.tinted(theme.colors.accent()));
        }
        tint(values, row);
        return switch (shape.role()) {
            case GRAND_TOTAL -> row.box(-BLEED, -0.4, grid.width + 2 * BLEED, 0.9, theme.colors.accent());
            case TOTAL -> row.box(0, -0.5, grid.width, 0.6, theme.colors.muted());
            case BROUGHT_FORWARD -> row.box(0, row.height() - 0.4, grid.width, 0.4, theme.colors.rule());
            default -> row;
        };
    }

    /** Gives where they end. */
    private double cells(Values values, boolean fresh, Strip row, double start) {
        long marked = shape.marks(values);
        double top = start;
        for (Spot[] line : spots) {
            double bottom = top;
            for (Spot spot : line) {
                PlacedCell cell = spot.cell();
                if (fresh || cell.definition().repeat() || !values.same(cell.cell(), before, cell.type())) {
                    Extras.Highlight highlight = extras.highlightOf(marked, cell.column());
                    TextStyle look = highlight == null ? style : toned.getOrDefault(highlight.tone(), style);
                    bottom = Math.max(bottom, cell(spot, values, look, row, top));
                }
            }
            top = bottom;
        }
        return top;
    }

    private double cell(Spot spot, Values values, TextStyle look, Strip row, double start) {
        String text = spot.cell().shown(values, texts);
        Grid.Place place = spot.place();
        if (text.isEmpty()) {
            return start;
        }
        double top =
                spot.cell().barcode() == null ? start : code(spot, spot.cell().barcode(), values, row, start);
        if (!spot.wraps()) {
            row.text(text, place.anchor(), top, place.align(), look);
            return top + look.leading();
        }
        for (String line : LineBreaks.wrap(text, look, place.width())) {
            row.text(line, place.anchor(), top, place.align(), look);
            top += look.leading();
        }
        return top;
    }

    private double code(Spot spot, Barcode kind, Values values, Strip row, double top) {
        Barcodes code = new Barcodes(kind, spot.cell().exact(values));
        Grid.Place place = spot.place();
        double module = grid.size * (kind == Barcode.QR ? ContentWidth.QR_MODULE : Span.MODULE);
        double width = Math.min(place.width(), code.modules() * module);
        double height = kind == Barcode.QR ? width : 2 * grid.size;
        double quiet = kind == Barcode.QR ? 3 * module : 0.15 * grid.size;
        row.code(code, place.right() ? place.anchor() - width : place.left(), top + quiet, width, height);
        return top + height + 2 * quiet;
    }

    /** A tint would keep a tall row from being broken, and its text is marked in any case. */
    private void tint(Values values, Strip row) {
        long marked = extras.highlights().isEmpty() || isTall(row) ? 0 : shape.marks(values);
        for (int index = extras.highlights().size() - 1; marked != 0 && index >= 0; index--) {
            Extras.Highlight highlight = extras.highlights().get(index);
            if ((marked >>> index & 1) != 0 && highlight.tone() != Tone.STRONG) {
                int tint = Shades.tinted(theme.color(highlight.tone()));
                if (highlight.columns().isEmpty()) {
                    row.box(-BLEED, 0, grid.width + 2 * BLEED, row.height(), tint);
                }
                for (int column : highlight.columns()) {
                    Grid.Place place = grid.place(column);
                    if (place != null) {
                        row.box(place.left() - BLEED, 0, place.width() + 2 * BLEED, row.height(), tint);
                    }
                }
            }
        }
    }
}
