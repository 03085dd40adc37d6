package rapgen.spool.store;

import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.PaperSize;
import rapgen.config.printer.Printer;
import rapgen.config.style.Style;

/**
 * A spool file's style, and which pages its page numbers mean.
 *
 * @param style its key among the {@link KeptStyles}
 * @param typesetOn the paper, if its printer gets a typeset PDF; null if its pages are those of the text
 */
public record Styling(String style, @Nullable PaperSize typesetOn) {
    public static final Styling PLAIN = new Styling(Style.PLAIN.name(), null);

    /** For a printer that gets a file in the style that is kept under a key. */
    public static Styling of(String key, Style style, Printer printer, Deliver deliver) {
        return new Styling(
                key, style.typeset() && getsPdf(printer, deliver) ? style.page().paperOr(printer.paper()) : null);
    }

    static boolean getsPdf(Printer printer, Deliver deliver) {
        return deliver.formatsOn(printer).contains("pdf");
    }

    public String name() {
        return KeptStyles.nameOf(style);
    }
}
