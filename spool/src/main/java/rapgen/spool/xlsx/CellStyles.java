package rapgen.spool.xlsx;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The looks of a workbook's cells, which a cell names by number. Colours are six hex digits. */
final class CellStyles {
    /** Lower numbers are Excel's own formats. */
    private static final int FIRST_OWN_FORMAT = 164;

    private static final int USUAL_SIZE = 11;

    private final Map<String, Integer> formats = new LinkedHashMap<>();
    private final Map<String, Integer> fonts = new LinkedHashMap<>();
    private final Map<String, Integer> fills = new LinkedHashMap<>();
    private final Map<String, Integer> borders = new LinkedHashMap<>();
    private final Map<String, Integer> styles = new LinkedHashMap<>();

    /** A null colour is the program's own. */
    record Font(boolean bold, int size, @Nullable String color) {
        Font(boolean bold, @Nullable String color) {
            this(bold, USUAL_SIZE, color);
        }
    }

    /** The colours behind a cell, and of the lines above and below it. Each is null for none. */
    record Ground(
            @Nullable String fill,
            @Nullable String above,
            @Nullable String below) {
        static final Ground BARE = new Ground(null, null, null);
    }

    /** Excel expects a first font, border and style, and these two fills, whether or not they are used. */
    CellStyles() {
        number(fonts, font(new Font(false, null)));
        number(fills, "<fill><patternFill patternType='none'/></fill>");
        number(fills, "<fill><patternFill patternType='gray125'/></fill>");
        number(borders, border(Ground.BARE));
        number(styles, "<xf numFmtId='0' fontId='0' fillId='0' borderId='0' xfId='0'/>");
    }

    /** @param alignment the attributes of that element; empty for none */
    int of(String numberFormat, Font font, Ground ground, String alignment) {
        int fill = ground.fill() == null
                ? 0
                : number(
                        fills,
                        "<fill><patternFill patternType='solid'>" + color("fgColor", ground.fill())
                                + "</patternFill></fill>");
        return number(
                styles,
                "<xf numFmtId='" + (FIRST_OWN_FORMAT + number(formats, numberFormat)) + "' fontId='"
                        + number(fonts, font(font))
                        + "' fillId='" + fill + "' borderId='" + number(borders, border(ground))
                        + "' xfId='0' applyNumberFormat='1' applyFont='1' applyFill='1' applyBorder='1'"
                        + (alignment.isEmpty() ? "/>" : " applyAlignment='1'><alignment " + alignment + "/></xf>"));
    }

    String xml() {
        return "<styleSheet xmlns='" + XlsxPackage.MAIN + "'><numFmts count='" + formats.size() + "'>"
                + formats.entrySet().stream()
                        .map(format -> "<numFmt numFmtId='" + (FIRST_OWN_FORMAT + format.getValue()) + "' formatCode='"
                                + format.getKey() + "'/>")
                        .collect(Collectors.joining())
                + "</numFmts>" + list("fonts", fonts) + list("fills", fills) + list("borders", borders)
                + "<cellStyleXfs count='1'><xf numFmtId='0' fontId='0' fillId='0' borderId='0'/></cellStyleXfs>"
                + list("cellXfs", styles)
                + "<cellStyles count='1'><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles></styleSheet>";
    }

    private static int number(Map<String, Integer> known, String element) {
        return known.computeIfAbsent(element, unused -> known.size());
    }

    private static String list(String name, Map<String, Integer> elements) {
        return "<" + name + " count='" + elements.size() + "'>" + String.join("", elements.keySet()) + "</" + name
                + ">";
    }

    private static String font(Font font) {
        return "<font>" + (font.bold() ? "<b/>" : "") + "<sz val='" + font.size() + "'/>"
                + (font.color() == null ? "" : color("color", font.color()))
                + "<name val='Calibri'/><family val='2'/></font>";
    }

    private static String border(Ground ground) {
        return "<border><left/><right/>" + side("top", ground.above()) + side("bottom", ground.below())
                + "<diagonal/></border>";
    }

    private static String side(String name, @Nullable String color) {
        return color == null
                ? "<" + name + "/>"
                : "<" + name + " style='thin'>" + color("color", color) + "</" + name + ">";
    }

    private static String color(String element, String hex) {
        return "<" + element + " rgb='FF" + hex.toUpperCase(Locale.ROOT) + "'/>";
    }
}
