package rapgen.spool.html;

import java.util.Optional;
import rapgen.bytes.Bytes;
import rapgen.config.style.Style;
import rapgen.spool.file.SpoolFile;

/**
 * A report as the HTML of a mail.
 *
 * @param logo the picture that it refers to as {@link #LOGO_ID}
 * @param whole false if it lacks rows or pictures, for which it refers to an attachment
 */
public record MailBody(String html, Optional<HtmlLogo> logo, boolean whole) {
    public static final String LOGO_ID = "logo@report";

    /** Gmail hides what follows the first 102 kB. */
    static final int MOST_BYTES = 90_000;

    /** @param greeting plain text to stand before the report; empty for none */
    public static MailBody of(SpoolFile file, Style style, String greeting) {
        Optional<HtmlLogo> logo = file.layout().rules().labels().across() > 0 ? Optional.empty() : HtmlLogo.of(style);
        Draft draft = new Draft(file, style, new MailPage(file.layout(), style, logo, greeting), Long.MAX_VALUE);
        if (draft.cut) {
            // The row that went past the limit cannot be taken back, so those before it are set again.
            draft = new Draft(file, style, new MailPage(file.layout(), style, logo, greeting), draft.rows - 1);
        }
        return new MailBody(draft.html.toString(), logo, !draft.cut && !draft.page.lacksPictures());
    }

    /** The first rows, until there are so many or the limit is passed. */
    private static final class Draft {
        final MailPage page;
        final Bytes html = new Bytes();
        final boolean cut;
        long rows;

        Draft(SpoolFile file, Style style, MailPage page, long mostRows) {
            this.page = page;
            HtmlFlow flow = new HtmlFlow(file, style, page, html);
            for (SpoolFile.Rows next = file.rows();
                    rows < mostRows && html.size() <= MOST_BYTES && next.next();
                    rows++) {
                flow.add(file.layout().shapes().get(next.shape()), next.values());
            }
            this.cut = rows >= mostRows || html.size() > MOST_BYTES;
            if (cut) {
                flow.cut();
            } else {
                flow.finish();
            }
        }
    }
}
