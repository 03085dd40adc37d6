package rapgen.spool.xlsx;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.config.style.Style;
import rapgen.definition.format.Tone;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Shades;
import rapgen.spool.layout.Table;

/** Which look each cell of one table has in a style. */
final class SheetLooks {
    private static final String AS_TEXT = "@";
    private static final int TITLE_SIZE = 16;

    private final CellStyles styles;
    private final SheetPlan plan;
    private final boolean typeset;
    private final Style.Colors colors;

    /** By column; 0 until it is first asked for. */
    private final Map<Row, int[]> known = new HashMap<>();

    private record Row(RowKind kind, @Nullable Tone tone) {}

    enum RowKind {
        HEADER,
        GROUP,
        LINE,
        TOTAL,
        GRAND_TOTAL,
        NOTE
    }

    SheetLooks(CellStyles styles, SheetPlan plan, Style style) {
        this.styles = styles;
        this.plan = plan;
        this.typeset = style.typeset();
        this.colors = style.colors();
    }

    /** Of a line above the table. The first is its title. */
    int above(int line) {
        return styles.of(
                AS_TEXT,
                line == 0
                        ? new CellStyles.Font(true, TITLE_SIZE, Shades.hex(colors.accent()))
                        : new CellStyles.Font(false, Shades.hex(colors.muted())),
                CellStyles.Ground.BARE,
                "vertical='center'");
    }

    /** A typeset title stands above the button of its filter. */
    int header(int column) {
        String side = plan.columns().get(column).format().type() == ValueType.TEXT ? "" : "horizontal='right'";
        return of(
                AS_TEXT,
                RowKind.HEADER,
                null,
                false,
                typeset ? (side.isEmpty() ? inset(column) : side) + " vertical='top'" : side);
    }

    int label(RowKind kind, @Nullable Tone tone, int column) {
        return of(AS_TEXT, kind, tone, false, typeset ? inset(column) + " vertical='center'" : "");
    }

    int value(RowKind kind, @Nullable Tone tone, int column) {
        int[] ofRow = known.computeIfAbsent(
                new Row(kind, tone), unused -> new int[plan.columns().size()]);
        if (ofRow[column] == 0) {
            Table.Column shown = plan.columns().get(column);
            String side = shown.format().type() == ValueType.TEXT ? inset(column) : "";
            ofRow[column] = of(
                    ExcelValues.numberFormat(shown, plan.language()),
                    kind,
                    tone,
                    column < plan.keys(),
                    typeset ? side + " vertical='center'" : "");
        }
        return ofRow[column];
    }

    /** Text would touch the number before it. */
    private String inset(int column) {
        return column > 0 && plan.columns().get(column - 1).format().type() != ValueType.TEXT
                ? "horizontal='left' indent='1'"
                : "";
    }

    private int of(String format, RowKind kind, @Nullable Tone tone, boolean key, String alignment) {
        boolean bold = !key && kind != RowKind.LINE && kind != RowKind.NOTE;
        if (!typeset) {
            return styles.of(format, new CellStyles.Font(bold, null), CellStyles.Ground.BARE, alignment);
        }
        CellStyles.Ground ground = ground(kind);
        int color = key
                ? colors.muted()
                : kind == RowKind.HEADER || kind == RowKind.GROUP ? colors.accent() : colors.text();
        if (tone != null && tone != Tone.STRONG) {
            color = new Shades(colors).of(tone);
            ground = new CellStyles.Ground(Shades.tint(color), ground.above(), ground.below());
        }
        return styles.of(
                format, new CellStyles.Font(bold || tone != null, Shades.hex(color)), ground, alignment.strip());
    }

    private CellStyles.Ground ground(RowKind kind) {
        String accent = Shades.hex(colors.accent());
        return switch (kind) {
            case HEADER -> new CellStyles.Ground(Shades.tint(colors.accent()), null, accent);
            case LINE -> new CellStyles.Ground(null, Shades.hex(colors.rule()), null);
            case TOTAL -> new CellStyles.Ground(null, accent, null);
            case GRAND_TOTAL -> new CellStyles.Ground(Shades.tint(colors.accent()), accent, null);
            case GROUP, NOTE -> CellStyles.Ground.BARE;
        };
    }
}
