package rapgen.spool.typeset;

import static rapgen.spool.drawing.Canvas.Align.LEFT;
import static rapgen.spool.drawing.Canvas.Align.RIGHT;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.style.Style;
import rapgen.config.system.Language;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.UsualHeading;
import rapgen.text.Glyphs;

/** What stands around the body of a page: the letterhead, the address, the heading, the footing and the page's number. */
final class Furniture {
    /** Heights are worked out with this for a page's number and count, so that no layout depends on an earlier one. */
    private static final long WIDEST_NUMBER = 888_888;

    private static final double SMALLEST_ADDRESS = 7;

    private final Layout layout;
    private final PageArea area;
    private final Theme theme;
    private final Paragraphs paragraphs;
    private final Letterhead letterhead;
    private final AddressWindow window;
    private final boolean isLetter;
    private final boolean ownHeading;
    private final boolean headingIsNumbered;
    private final boolean numbersItself;
    private final Theme.Voice onFirstPage;
    private final Theme.Voice onOtherPage;
    private final Theme.Voice smallPrint;
    private final Theme.Voice ofAddress;
    private final TextStyle ofContinued;
    private final Strip masthead;
    private final Strip runningHead;
    private final String system;
    private boolean addressOverflows;

    Furniture(Layout layout, Style style, PageArea area, Theme theme, Paragraphs paragraphs) {
        this.layout = layout;
        this.area = area;
        this.theme = theme;
        this.paragraphs = paragraphs;
        this.letterhead = new Letterhead(style, area, theme);
        this.window = AddressWindow.of(style.envelope());
        this.isLetter = layout.tables().get(0).columns().isEmpty();
        this.ownHeading = UsualHeading.of(layout).isEmpty();
        this.headingIsNumbered = isNumbered(layout.heading());
        this.numbersItself = numbersItself(layout);
        this.onFirstPage = theme.voice(isLetter ? Composer.LETTER_SIZE : 1, isLetter ? 1.8 : 2.2);
        this.onOtherPage = theme.voice(0.9, 1.4);
        this.smallPrint = theme.smallPrint();
        this.ofAddress = theme.voice(Math.min(1.08, 11 / theme.em()), 1);
        this.ofContinued = theme.small.in(theme.strong.face());
        UsualHeading usual =
                UsualHeading.of(layout).orElse(new UsualHeading("", Glyphs.printable(layout.title()), "", ""));
        this.system = style.footer().isEmpty() ? usual.system() : "";
        this.masthead = masthead(usual);
        this.runningHead = runningHead(usual);
    }

    /** Whether the report's own texts give the page's number. */
    static boolean numbersItself(Layout layout) {
        return (UsualHeading.of(layout).isEmpty() && isNumbered(layout.heading())) || isNumbered(layout.footing());
    }

    private static boolean isNumbered(Caption caption) {
        return caption.parts().stream().anyMatch(Caption.Page.class::isInstance);
    }

    List<String> warnings() {
        return addressOverflows
                ? List.of("an address is too long for the envelope's window, even in small type. Shorten it.")
                : List.of();
    }

    double spaceOverTitles() {
        return 0.6 * theme.em();
    }

    /** Draws the top of a page if there is a canvas, and gives where the body starts. */
    double head(@Nullable Canvas canvas, PageValues values, boolean first, PageNumbers numbers) {
        boolean addressed =
                first && !values.isOfNobody() && !layout.extras().address().isEmpty();
        double top = area.top();
        double besideLogo = first ? area.top() + letterhead.logoHeight : top;
        if (canvas != null) {
            letterhead.draw(canvas, first, addressed);
        }
        if (addressed) {
            Strip address = address(values);
            if (canvas != null) {
                address.draw(canvas, window.left(), window.top());
            }
            top = Math.max(besideLogo, Math.max(window.bodyTop(), window.top() + address.height()));
        }
        Strip heading = first ? masthead : runningHead;
        double height = heading.height();
        if (ownHeading && !values.isOfNobody()) {
            double width = first && !addressed ? widthBesideLogo() : area.width();
            Theme.Voice voice = first ? onFirstPage : onOtherPage;
            heading = set(layout.heading(), values.filling(WIDEST_NUMBER, WIDEST_NUMBER), voice, width);
            height = heading.height();
            if (canvas != null && headingIsNumbered) {
                heading = set(layout.heading(), values.filling(numbers.number(), numbers.count()), voice, width);
            }
        }
        if (canvas != null) {
            heading.draw(canvas, area.left(), top);
        }
        double bottom = Math.max(besideLogo, top + height);
        return bottom > top ? bottom + (first ? 2.6 : 1.6) * theme.em() : top;
    }

    private double widthBesideLogo() {
        return area.width() - (letterhead.logoWidth > 0 ? letterhead.logoWidth + 2 * theme.em() : 0);
    }

    private Strip address(PageValues values) {
        Strip address = set(layout.extras().address(), values.filling(0, 0), ofAddress, window.width());
        for (double size = ofAddress.plain().size() - 0.5;
                address.height() > window.height() && size >= SMALLEST_ADDRESS;
                size -= 0.5) {
            address = set(
                    layout.extras().address(), values.filling(0, 0), theme.voice(size / theme.em(), 1), window.width());
        }
        addressOverflows |= address.height() > window.height();
        return address;
    }

    private Strip set(Caption caption, Paragraphs.Filling filling, Theme.Voice voice, double width) {
        return new Strip().append(paragraphs.set(caption, filling, voice, width));
    }

    private Strip masthead(UsualHeading usual) {
        Strip strip = new Strip();
        TextStyle quiet = theme.body.colored(theme.colors.muted());
        if (letterhead.logoWidth == 0) {
            addLines(usual.system(), quiet.in(theme.strong.face()), strip);
        }
        addLines(usual.title(), theme.title, strip);
        addLines(facts(usual), quiet, strip);
        return strip;
    }

    private static String facts(UsualHeading usual) {
        return String.join(
                "  ·  ",
                Stream.concat(Stream.of(usual.date()), Stream.of(usual.notes().split("   ")))
                        .filter(fact -> !fact.isBlank())
                        .toList());
    }

    private void addLines(String text, TextStyle style, Strip strip) {
        if (!text.isEmpty()) {
            for (String line : LineBreaks.wrap(text, style, widthBesideLogo())) {
                strip.text(line, 0, strip.height(), LEFT, style).high(strip.height() + style.leading());
            }
        }
    }

    private Strip runningHead(UsualHeading usual) {
        TextStyle name = theme.title.sized(theme.em());
        String facts = theme.small.shortened(facts(usual), area.width() / 2);
        return new Strip()
                .text(
                        name.shortened(usual.title(), area.width() - theme.small.width(facts) - theme.em()),
                        0,
                        0,
                        LEFT,
                        name)
                .text(facts, area.width(), name.baseline() - theme.small.baseline(), RIGHT, theme.small)
                .high(name.leading());
    }

    Strip continued(String groups) {
        String note = " (" + layout.language().text(Language.Phrase.CONTINUED) + ")";
        String names = ofContinued.shortened(groups, area.width() - theme.small.width(note));
        double top = 0.55 * theme.em();
        return new Strip()
                .text(names, 0, top, LEFT, ofContinued)
                .text(note, ofContinued.width(names), top, LEFT, theme.small)
                .high(top + ofContinued.leading() + 0.15 * theme.em());
    }

    /** Where the body must end, on a page whose last row has these values. */
    double bodyBottom(PageValues values) {
        if (values.footingHeight == null) {
            values.footingHeight = footing(values, WIDEST_NUMBER, WIDEST_NUMBER).height();
        }
        return numberTop() - values.footingHeight - theme.em();
    }

    private double numberTop() {
        return area.bottom()
                - letterhead.footerHeight
                - (letterhead.footerHeight > 0 ? 0.5 * theme.em() : 0)
                - theme.small.leading();
    }

    private Strip footing(PageValues values, long page, long pages) {
        return layout.footing().isEmpty() || values.isOfNobody()
                ? new Strip()
                : set(layout.footing(), values.filling(page, pages), smallPrint, area.width());
    }

    void foot(Canvas canvas, PageValues values, PageNumbers numbers) {
        Strip footing = footing(values, numbers.number(), numbers.count());
        footing.draw(canvas, area.left(), numberTop() - footing.height());
        double baseline = numberTop() + theme.small.baseline();
        canvas.text(theme.small.shortened(system, area.width() / 2), area.left(), baseline, LEFT, theme.small);
        if (!numbersItself && !(isLetter && numbers.count() == 1)) {
            Language language = layout.language();
            canvas.text(
                    language.text(Language.Phrase.PAGE) + " " + numbers.number() + " "
                            + language.text(Language.Phrase.OF) + " " + numbers.count(),
                    area.right(),
                    baseline,
                    RIGHT,
                    theme.small);
        }
    }
}
