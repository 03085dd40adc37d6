package rapgen.spool.xlsx;

import java.util.stream.IntStream;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.config.system.Language;
import rapgen.text.Glyphs;

/** How a sheet goes on paper: one page wide, with its title and the page number at the foot. */
record PrintSetup(SheetPlan plan, Style style, PaperSize paper) {
    /** In characters, which are then printed at about four fifths of their size. */
    private static final int WIDEST_UPRIGHT = 110;

    /** A sheet that is wider could not be read on one page. */
    private static final int WIDEST_PAGE = 330;

    private static final int LONGEST_TITLE = 80;

    /** The elements that follow a sheet's rows and filter. */
    String xml() {
        int width = IntStream.range(0, plan.columns().size()).map(plan::width).sum();
        boolean sideways = style.page().orientation() == Style.Orientation.AUTO
                ? width > WIDEST_UPRIGHT
                : style.page().orientation() == Style.Orientation.LANDSCAPE;
        Language language = plan.language();
        // The space after a font's size ends its digits, whatever the title starts with.
        String footer = "&L&8 " + literal(plan.title()) + "&R&8 " + literal(language.text(Language.Phrase.PAGE))
                + " &P " + literal(language.text(Language.Phrase.OF)) + " &N";
        return "<pageMargins left=\"0.6\" right=\"0.6\" top=\"0.6\" bottom=\"0.75\" header=\"0.3\" footer=\"0.4\"/>"
                + "<pageSetup paperSize=\"" + (style.page().paperOr(paper) == PaperSize.LETTER ? 1 : 9)
                + "\" orientation=\"" + (sideways ? "landscape" : "portrait")
                + "\" fitToWidth=\"" + (1 + width / WIDEST_PAGE) + "\" fitToHeight=\"0\"/>"
                + "<headerFooter><oddFooter>" + ExcelValues.text(footer) + "</oddFooter></headerFooter>";
    }

    /** In a footer, one ampersand starts a code. */
    private static String literal(String text) {
        return Glyphs.cut(Glyphs.printable(text).replace("&", "&&"), LONGEST_TITLE)
                .replaceAll("&+$", "");
    }
}
