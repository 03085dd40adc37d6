package rapgen.spool.layout;

import java.util.List;
import java.util.Optional;
import rapgen.text.Glyphs;

/**
 * What the heading says that a list gets if it has none of its own. A styled document sets these pieces in its own way.
 *
 * @param notes what the run was started with; empty if there is nothing to say
 */
public record UsualHeading(String system, String title, String date, String notes) {
    private static final String BEFORE_PAGE = "  ";

    /** Spool files of every version store it as a caption, and so it is known by its form. */
    public static Optional<UsualHeading> of(Layout layout) {
        List<Caption.Part> parts = layout.heading().parts();
        if ((parts.size() == 6 || (parts.size() == 7 && parts.get(6) instanceof Caption.Literal))
                && parts.get(0) instanceof Caption.Literal system
                && parts.get(1) instanceof Caption.Fill
                && parts.get(2) instanceof Caption.Literal title
                && parts.get(3) instanceof Caption.Fill
                && parts.get(4) instanceof Caption.Literal dateAndPage
                && parts.get(5).equals(new Caption.Page(false, 0))
                && title.text().equals(Glyphs.printable(layout.title()))
                && dateAndPage.text().contains(BEFORE_PAGE)
                && !(system.text() + dateAndPage.text()).contains("\n")) {
            return Optional.of(new UsualHeading(
                    system.text(),
                    title.text(),
                    dateAndPage.text().substring(0, dateAndPage.text().indexOf(BEFORE_PAGE)),
                    parts.size() == 7 ? ((Caption.Literal) parts.get(6)).text().strip() : ""));
        }
        return Optional.empty();
    }
}
