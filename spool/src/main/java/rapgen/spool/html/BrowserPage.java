package rapgen.spool.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.definition.format.Barcode;
import rapgen.spool.chart.ChartData;
import rapgen.spool.chart.ChartPicture;
import rapgen.spool.drawing.Barcodes;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.Shades;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;

/** A page with its style sheet and its pictures within it. */
final class BrowserPage implements Medium {
    /** A table of so many characters fits the usual width of a document, and upright paper. */
    private static final int USUAL_TABLE = 105;

    private final Layout layout;
    private final Style style;
    private final PaperSize paper;
    private final Optional<HtmlLogo> logo;

    BrowserPage(Layout layout, Style style, PaperSize paper) {
        this.layout = layout;
        this.style = style;
        this.paper = paper;
        this.logo = HtmlLogo.of(style);
    }

    /** The logo stands once, however many documents show it. */
    @Override
    public String start() {
        return "<!DOCTYPE html>\n<html lang=\""
                + Medium.escaped(layout.language().code()) + "\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + HtmlOutput.CONTENT_POLICY + "\">\n"
                + "<title>" + Medium.escaped(layout.title()) + "</title>\n<style>\n"
                + new HtmlLooks(style.colors()).sheet() + ownRules() + fixedRules() + "</style>\n</head>\n<body>\n"
                + logo.map(picture ->
                                "<svg class=\"unseen\" aria-hidden=\"true\"><defs><image id=\"logo\" width=\"100%\" height=\"100%\" preserveAspectRatio=\"xMaxYMin\" href=\"data:"
                                        + picture.mediaType() + ";base64,"
                                        + Base64.getEncoder()
                                                .encodeToString(picture.bytes().array()) + "\"/></defs></svg>\n")
                        .orElse("")
                + "<main>\n";
    }

    @Override
    public String end() {
        return "</main>\n</body>\n</html>\n";
    }

    @Override
    public String look(String names) {
        return " class=\"" + names + "\"";
    }

    @Override
    public String look(String names, String css) {
        return look(names) + " style=\"" + css + "\"";
    }

    @Override
    public String spread(List<String> pieces, String looks) {
        return "<div" + look(("spread " + looks).strip()) + "><div>" + String.join("</div><div>", pieces)
                + "</div></div>\n";
    }

    @Override
    public String logo() {
        return logo.map(picture -> "<svg class=\"logo\" height=\"" + picture.height()
                        + "\" aria-hidden=\"true\"><use href=\"#logo\"/></svg>")
                .orElse("");
    }

    @Override
    public String unseenTitle() {
        return "<h1 class=\"unseen\">" + Medium.escaped(layout.title()) + "</h1>\n";
    }

    @Override
    public String code(Barcode kind, String value) {
        return value.isEmpty()
                ? ""
                : "<span class=\"code" + (kind == Barcode.QR ? " qr" : "") + "\">" + Barcodes.svg(kind, value)
                        + (kind == Barcode.QR
                                ? ""
                                : "<span class=\"quiet\" aria-hidden=\"true\">" + Medium.escaped(value) + "</span>")
                        + "</span>";
    }

    @Override
    public String chart(ChartData chart) {
        return "<figure class=\"chart scroll\" tabindex=\"0\">" + ChartPicture.svg(chart, style) + "</figure>\n";
    }

    /** What depends on the report and its style. */
    private String ownRules() {
        int widest = layout.tables().stream().mapToInt(HtmlTable::width).max().orElse(0);
        Style.Page page = style.page();
        boolean sideways = page.orientation() == Style.Orientation.AUTO
                ? widest > USUAL_TABLE
                : page.orientation() == Style.Orientation.LANDSCAPE;
        String muted = "#" + Shades.hex(style.colors().muted());
        StringBuilder rules = new StringBuilder(":root{--measure:" + 960 * Math.max(USUAL_TABLE, widest) / USUAL_TABLE
                + "px;--across:" + Math.max(1, layout.rules().labels().across())
                + ";--print-size:" + style.fonts().size() + "pt;--muted:" + muted + ";--tint:#"
                + Shades.tint(style.colors().accent()) + ";--rule:#"
                + Shades.hex(style.colors().rule()) + "}\n"
                + "@page{size:" + page.paperOr(paper) + (sideways ? " landscape" : "") + ";margin:"
                + DoubleStream.of(page.top(), page.right(), page.bottom(), page.left())
                        .mapToObj(side -> Math.round(side) + "pt")
                        .collect(joining(" "))
                + "}\n"
                + "@media screen and (width <= 640px){\n");
        for (int table = 0; table < layout.tables().size(); table++) {
            List<Table.Column> columns = layout.tables().get(table).columns();
            for (int column = 0; column < columns.size(); column++) {
                rules.append(".cards.t" + table + " .c" + column + "::before{content:\""
                        + cssText(columns.get(column).title()) + "\"}\n");
            }
        }
        return rules + "}\n";
    }

    /** Nothing in it can end the string or the style sheet. */
    private static String cssText(String text) {
        return Glyphs.printable(text)
                .codePoints()
                .mapToObj(point -> Character.isLetterOrDigit(point) || point == ' '
                        ? Character.toString(point)
                        : "\\" + Integer.toHexString(point) + " ")
                .collect(joining());
    }

    private static String fixedRules() {
        try (InputStream in = requireNonNull(BrowserPage.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
