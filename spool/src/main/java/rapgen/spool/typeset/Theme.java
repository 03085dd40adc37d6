package rapgen.spool.typeset;

import rapgen.config.style.Style;
import rapgen.definition.format.Emphasis;
import rapgen.definition.format.Tone;
import rapgen.spool.drawing.Face;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.drawing.UnsetCharacters;
import rapgen.spool.layout.Shades;

/** A style's fonts and colours, as each part of a document uses them. */
final class Theme {
    final Style.Colors colors;
    final TextStyle body;
    final TextStyle strong;
    final TextStyle small;
    final TextStyle title;

    /** How one kind of text is set, with and without emphasis. */
    record Voice(TextStyle plain, TextStyle bold, TextStyle title, TextStyle quiet) {
        TextStyle with(Emphasis emphasis) {
            return switch (emphasis) {
                case BOLD -> bold;
                case TITLE -> title;
                case QUIET -> quiet;
            };
        }
    }

    Theme(Style style, UnsetCharacters unset) {
        this.colors = style.colors();
        this.body = new TextStyle(
                new Face(style.fonts(), false, unset), style.fonts().size(), colors.text());
        this.strong = body.in(new Face(style.fonts(), true, unset));
        this.small = body.sized(body.size() * 0.84).colored(colors.muted());
        this.title = strong.sized(body.size() * 2.2).colored(colors.accent());
    }

    double em() {
        return body.size();
    }

    /** For text at so many times the body's size, whose titles are so many times its own. */
    Voice voice(double scale, double titles) {
        double size = em() * scale;
        return new Voice(body.sized(size), strong.sized(size), title.sized(size * titles), small.sized(size * 0.84));
    }

    Voice smallPrint() {
        return new Voice(small, small.in(strong.face()), small.in(strong.face()).colored(colors.accent()), small);
    }

    /** For the heading of a group that has so many others around it. */
    Voice groupHeading(int depth, double size) {
        TextStyle heading = depth == 0
                ? title.sized(size * 1.2)
                : strong.sized(size * (depth == 1 ? 1.05 : 1)).colored(depth > 1 ? colors.muted() : colors.text());
        return new Voice(heading, heading, title.sized(size * 1.5), small);
    }

    int color(Tone tone) {
        return new Shades(colors).of(tone);
    }
}
