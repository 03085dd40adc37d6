package rapgen.spool.html;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.config.style.Style;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.UnpagedText;
import rapgen.spool.layout.UsualHeading;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** What stands above and below the rows of a document: the style's logo, sender and footer, and the report's own page texts. */
final class HtmlLetterhead {
    private final Layout layout;
    private final Style style;
    private final Medium medium;
    private final HtmlText text;
    private final Optional<UsualHeading> usual;
    private final List<RowShape.Cell> cells;
    private final RowCodec codec;

    /** As of the row that comes next. */
    private final Values coming;

    /** As of the last row that is written. */
    private final Values placed;

    private boolean changed;

    HtmlLetterhead(Layout layout, Style style, Medium medium) {
        this.layout = layout;
        this.style = style;
        this.medium = medium;
        this.text = new HtmlText(medium);
        this.usual = UsualHeading.of(layout);
        this.cells = layout.pageCells();
        this.codec = new RowCodec(
                IntStream.range(0, cells.size()).toArray(),
                cells.stream().map(RowShape.Cell::format).toList());
        this.coming = new Values(cells.size());
        this.placed = new Values(cells.size());
        codec.setEmpty(coming);
        codec.setEmpty(placed);
    }

    void expect(Values pageValues) {
        codec.copy(pageValues, coming);
        changed = true;
    }

    /** The coming row is in the open document now. */
    void settle() {
        if (changed) {
            codec.copy(coming, placed);
        }
        changed = false;
    }

    /** @param addressed false for what concerns all addressees, which has only the report's title */
    String top(boolean addressed) {
        String address = addressed ? text.paragraphs(filled(layout.extras().address(), coming)) : "";
        String heading = usual.isPresent()
                ? usual(usual.get())
                : addressed ? medium.unseenTitle() + text.paragraphs(filled(layout.heading(), coming)) : title();
        if (address.isEmpty()) {
            // A heading of the report's own may need the whole width.
            return "<header>\n"
                    + (usual.isPresent() || !addressed ? besideLogo(heading) : besideLogo("") + block(heading))
                    + "</header>\n";
        }
        String sender = style.sender().isEmpty()
                ? ""
                : "<p" + medium.look("sender") + ">" + Medium.escaped(style.sender()) + "</p>\n";
        return "<header>\n" + besideLogo(sender + address) + block(heading) + "</header>\n";
    }

    String bottom(boolean addressed) {
        String footing = addressed ? text.paragraphs(filled(layout.footing(), placed)) : "";
        String footer = style.footer().stream()
                .map(pieces -> pieces.stream().map(Medium::escaped).toList())
                .map(pieces -> pieces.size() == 1
                        ? "<p" + medium.look("text") + ">" + pieces.get(0) + "</p>\n"
                        : medium.spread(pieces, "text"))
                .collect(joining());
        return (footing.isEmpty() ? "" : "<div" + medium.look("after quiet") + ">" + footing + "</div>\n")
                + (footer.isEmpty() ? "" : "<footer" + medium.look("footer") + ">\n" + footer + "</footer>\n");
    }

    private String usual(UsualHeading heading) {
        return title() + "<p" + medium.look("text quiet") + ">"
                + Stream.of(heading.system(), heading.date(), heading.notes())
                        .filter(piece -> !piece.isEmpty())
                        .map(Medium::isolated)
                        .collect(joining("  ·  "))
                + "</p>\n";
    }

    private String title() {
        return "<h1" + medium.look("title") + ">" + Medium.escaped(layout.title()) + "</h1>\n";
    }

    private String besideLogo(String html) {
        return medium.logo().isEmpty() ? block(html) : medium.spread(List.of(html, medium.logo()), "block top");
    }

    private String block(String html) {
        return html.isEmpty() ? "" : "<div" + medium.look("block") + ">" + html + "</div>\n";
    }

    private UnpagedText filled(Caption caption, Values values) {
        return UnpagedText.of(caption, cells, values, layout.language());
    }
}
