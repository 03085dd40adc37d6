package rapgen.spool.html;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rapgen.config.style.Style;
import rapgen.config.system.Language;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.ChartKind;
import rapgen.spool.chart.ChartData;
import rapgen.spool.layout.Layout;

/** The body of a mail. Mail programs drop style sheets, SVG and data URIs, so it has none of them. */
final class MailPage implements Medium {
    private static final String LAYOUT_TABLE =
            "<table role=\"presentation\" width=\"100%\" cellpadding=\"0\" cellspacing=\"0\"";

    private final Layout layout;
    private final HtmlLooks looks;
    private final Optional<HtmlLogo> logo;
    private final String greeting;
    private final Map<String, String> attributes = new HashMap<>();
    private boolean lacksPictures;

    /** @param greeting plain text to stand before the report; empty for none */
    MailPage(Layout layout, Style style, Optional<HtmlLogo> logo, String greeting) {
        this.layout = layout;
        this.looks = new HtmlLooks(style.colors());
        this.logo = logo;
        this.greeting = greeting;
    }

    /** Whether a chart or a bar code has been left out. */
    boolean lacksPictures() {
        return lacksPictures;
    }

    @Override
    public String start() {
        return "<!DOCTYPE html>\n<html lang=\""
                + Medium.escaped(layout.language().code()) + "\">\n<head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>"
                + Medium.escaped(layout.title())
                + "</title></head>\n<body>\n<div" + look("doc", "max-width:760px;margin:0 auto;padding:16px") + ">\n"
                + (greeting.isBlank()
                        ? ""
                        : "<p" + look("block") + ">"
                                + greeting.strip().lines().map(Medium::escaped).collect(joining("<br>\n")) + "</p>\n");
    }

    @Override
    public String end() {
        return "</div>\n</body>\n</html>\n";
    }

    @Override
    public String look(String names) {
        return attributes.computeIfAbsent(names, unused -> {
            String css = looks.inline(names);
            return css.isEmpty() ? "" : " style=\"" + css + "\"";
        });
    }

    @Override
    public String look(String names, String css) {
        return " style=\"" + looks.inline(names) + ";" + css + "\"";
    }

    @Override
    public String spread(List<String> pieces, String names) {
        StringBuilder row = new StringBuilder(LAYOUT_TABLE + look(names, "font:inherit;color:inherit") + "><tr>");
        for (int piece = 0; piece < pieces.size(); piece++) {
            String side = piece == pieces.size() - 1 ? "right" : piece == 1 && pieces.size() == 3 ? "center" : "left";
            // Lines with as many pieces make columns.
            String width = pieces.size() > 2 ? " width=\"" + 100 / pieces.size() + "%\"" : "";
            row.append("<td valign=\"top\" align=\"" + side + "\"" + width + ">" + pieces.get(piece) + "</td>");
        }
        return row + "</tr></table>\n";
    }

    @Override
    public String logo() {
        return logo.map(picture ->
                        "<img src=\"cid:" + MailBody.LOGO_ID + "\" height=\"" + picture.height() + "\" alt=\"\">")
                .orElse("");
    }

    /** The subject has it. */
    @Override
    public String unseenTitle() {
        return "";
    }

    @Override
    public String code(Barcode kind, String value) {
        lacksPictures |= !value.isEmpty();
        return value.isEmpty()
                ? ""
                : kind == Barcode.QR
                        ? "<span" + look("quiet") + ">" + phrase(Language.Phrase.SEE_ATTACHMENT) + "</span>"
                        : Medium.escaped(value);
    }

    /** Table cells can draw one row of bars that all start at the left. */
    @Override
    public String chart(ChartData chart) {
        String title = "<p" + look("subtitle") + ">" + Medium.escaped(chart.title()) + "</p>\n";
        if (chart.kind() != ChartKind.BAR
                || chart.series().size() > 1
                || chart.points().stream().anyMatch(point -> point.sum().signum() < 0)) {
            lacksPictures = true;
            return title + "<p" + look("notice") + ">" + phrase(Language.Phrase.SEE_ATTACHMENT) + "</p>\n";
        }
        double longest = chart.points().stream()
                .mapToDouble(point -> point.sum().doubleValue())
                .max()
                .orElse(0);
        return chart.points().stream()
                .map(point -> "<tr><th scope=\"row\"" + look("cell left", "font-weight:400") + ">"
                        + Medium.isolated(point.label()) + "</th><td width=\"50%\"><div"
                        + look("bar", "width:" + Math.round(1000 * point.sum().doubleValue() / longest) / 10.0 + "%")
                        + ">&nbsp;</div></td><td" + look("cell right") + ">"
                        + (point.values().get(0) == null ? "" : chart.spelt(point.sum(), chart.decimals()))
                        + "</td></tr>\n")
                .collect(joining("", title + "<table" + look("block list") + ">\n", "</table>\n"));
    }

    private String phrase(Language.Phrase phrase) {
        return Medium.escaped(layout.language().text(phrase));
    }
}
