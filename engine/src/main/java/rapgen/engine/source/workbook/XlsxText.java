package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as xlsx writes it. */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private XlsxText() {}

    /** A shared or inline text: its runs, without the white space between them or a phonetic reading. */
    static String rich(XmlPart xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.child(depth); ) {
            if (xml.is("t")) {
                text.append(unescaped(xml.text()));
            } else if (xml.is("r")) {
                text.append(rich(xml));
            }
            WorkbookLimit.ROW_TEXT.check(text.length());
        }
        return text.toString();
    }

    /** _x000D_ stands for a character that XML cannot hold, and _x005F_ for the _ of what only looks so. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
}
