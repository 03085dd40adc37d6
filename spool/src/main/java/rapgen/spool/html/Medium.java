package rapgen.spool.html;

import java.text.Bidi;
import java.util.List;
import rapgen.definition.format.Barcode;
import rapgen.spool.chart.ChartData;
import rapgen.spool.drawing.SvgCanvas;

/** What differs between a page for a browser and a mail. Each method gives HTML, and takes HTML unless it says otherwise. */
sealed interface Medium permits BrowserPage, MailPage {
    /** All that comes before the first document. */
    String start();

    String end();

    /** The attribute that gives an element some of the {@link HtmlLooks}, with a space before it. */
    String look(String names);

    /** The same, with further declarations. */
    String look(String names, String css);

    /** Pieces side by side, the first at the left and the last at the right. */
    String spread(List<String> pieces, String looks);

    /** Nothing if the style has none. */
    String logo();

    /** A heading that is for screen readers alone. */
    String unseenTitle();

    /** @param value as it is in the data */
    String code(Barcode kind, String value);

    String chart(ChartData chart);

    /** Makes any text stand for itself, in an element or within double quotes. */
    static String escaped(String text) {
        return SvgCanvas.escaped(text);
    }

    /** Data that runs from right to left must not turn round what stands beside it. */
    static String isolated(String data) {
        return Bidi.requiresBidi(data.toCharArray(), 0, data.length())
                        || data.chars().anyMatch(Medium::setsDirection)
                ? "<bdi dir=\"auto\">" + escaped(data) + "</bdi>"
                : escaped(data);
    }

    private static boolean setsDirection(int character) {
        return character >= 0x202A && Character.getType(character) == Character.FORMAT;
    }
}
