package rapgen.spool.xlsx;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The looks of a workbook's cells, which a cell names by number. */
final class CellStyles {
    /** Lower numbers are Excel's own formats. */
    private static final int FIRST_OWN_FORMAT = 164;

    private final Map<String, Integer> formats = new LinkedHashMap<>();
    private final Map<String, Integer> styles =
            new LinkedHashMap<>(Map.of("<xf numFmtId='0' fontId='0' fillId='0' borderId='0' xfId='0'/>", 0));

    int of(String numberFormat, boolean bold, boolean right) {
        int format = formats.computeIfAbsent(numberFormat, unused -> FIRST_OWN_FORMAT + formats.size());
        return styles.computeIfAbsent(
                "<xf numFmtId='" + format + "' fontId='" + (bold ? 1 : 0)
                        + "' fillId='0' borderId='0' xfId='0' applyNumberFormat='1' applyFont='1'"
                        + (right ? " applyAlignment='1'><alignment horizontal='right'/></xf>" : "/>"),
                unused -> styles.size());
    }

    /** Excel expects these two fills, and one border, whether or not they are used. */
    String xml() {
        String font = "<sz val='11'/><name val='Calibri'/></font>";
        return "<styleSheet xmlns='" + XlsxPackage.MAIN + "'><numFmts count='" + formats.size() + "'>"
                + formats.entrySet().stream()
                        .map(format ->
                                "<numFmt numFmtId='" + format.getValue() + "' formatCode='" + format.getKey() + "'/>")
                        .collect(Collectors.joining())
                + "</numFmts><fonts count='2'><font>" + font + "<font><b/>" + font + "</fonts>"
                + "<fills count='2'><fill><patternFill patternType='none'/></fill><fill><patternFill patternType='gray125'/></fill></fills>"
                + "<borders count='1'><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
                + "<cellStyleXfs count='1'><xf numFmtId='0' fontId='0' fillId='0' borderId='0'/></cellStyleXfs>"
                + "<cellXfs count='" + styles.size() + "'>" + String.join("", styles.keySet()) + "</cellXfs>"
                + "<cellStyles count='1'><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles></styleSheet>";
    }
}
