package rapgen.spool.typeset;

import static rapgen.config.style.Style.MM;
import static rapgen.spool.drawing.Canvas.Align.LEFT;
import static rapgen.spool.drawing.Canvas.Align.RIGHT;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.config.style.Style;
import rapgen.config.style.StyleFile;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.pdf.Artwork;
import rapgen.text.Glyphs;

/** What a style puts on pages whatever they say: stationery, logo, sender, fold marks and footer. */
final class Letterhead {
    final double logoWidth;
    final double logoHeight;
    final double footerHeight;

    private final Style style;
    private final PageArea area;
    private final Theme theme;
    private final Strip footer;
    private final Strip envelope;
    private final Canvas.Drawing onAddressedPage;
    private final Canvas.Drawing onFirstPage;
    private final Canvas.Drawing onOtherPage;

    Letterhead(Style style, PageArea area, Theme theme) {
        this.style = style;
        this.area = area;
        this.theme = theme;
        Style.Logo logo = style.logo();
        double aspect = logo == null
                ? 1
                : Artwork.of(logo.file()).width() / Artwork.of(logo.file()).height();
        this.logoWidth = logo == null ? 0 : Math.min(logo.height() * aspect, area.width() * 0.42);
        this.logoHeight = logoWidth / aspect;
        this.footer = footer();
        this.footerHeight = footer.height();
        this.envelope = envelope(AddressWindow.of(style.envelope()));
        this.onOtherPage = canvas -> drawAll(canvas, style.stationery().rest(), null);
        this.onFirstPage = canvas -> drawAll(canvas, style.stationery().first(), logo);
        this.onAddressedPage = canvas -> {
            onFirstPage.drawOn(canvas);
            envelope.draw(canvas, 0, 0);
        };
    }

    void draw(Canvas canvas, boolean first, boolean addressed) {
        canvas.repeated(addressed ? onAddressedPage : first ? onFirstPage : onOtherPage);
    }

    private void drawAll(Canvas canvas, @Nullable StyleFile stationery, Style.@Nullable Logo logo) {
        if (stationery != null) {
            Artwork sheet = Artwork.of(stationery);
            double scale = Math.min(area.paperWidth() / sheet.width(), area.paperHeight() / sheet.height());
            // Sizes that differ by rounding alone fill the page. Any other keeps its shape.
            boolean same = Math.abs(sheet.width() * area.paperHeight() / sheet.height() - area.paperWidth()) < 2;
            double width = same ? area.paperWidth() : sheet.width() * scale;
            canvas.artwork(
                    stationery,
                    (area.paperWidth() - width) / 2,
                    0,
                    width,
                    same ? area.paperHeight() : sheet.height() * scale);
        }
        if (logo != null) {
            canvas.artwork(logo.file(), area.right() - logoWidth, area.top(), logoWidth, logoHeight);
        }
        footer.draw(canvas, area.left(), area.bottom() - footerHeight);
    }

    private Strip envelope(AddressWindow window) {
        Strip strip = new Strip();
        String sender = Glyphs.printable(style.sender()).strip();
        if (!sender.isEmpty()) {
            TextStyle usual = theme.small.sized(7);
            TextStyle look = usual.sized(Math.max(5, Math.min(7, 7 * window.width() / usual.width(sender) - 0.05)));
            String shown = look.shortened(sender, window.width());
            strip.text(shown, window.left(), window.top() - 15, LEFT, look)
                    .box(window.left(), window.top() - 5, look.width(shown), 0.4, theme.colors.rule());
        }
        if (style.stationery().first() == null) {
            window.folds().stream()
                    .filter(fold -> fold < area.paperHeight())
                    .forEach(fold -> strip.box(5 * MM, fold, 3 * MM, 0.3, theme.colors.muted()));
        }
        return strip;
    }

    /** The pieces of its lines stand in columns, with equal spaces between them. */
    private Strip footer() {
        List<List<String>> lines = style.footer();
        int count = lines.stream().mapToInt(List::size).max().orElse(0);
        Strip strip = new Strip();
        if (count == 0) {
            return strip;
        }
        TextStyle look = theme.small.sized(theme.em() * 0.78);
        double[] widths = IntStream.range(0, count)
                .mapToDouble(column -> lines.stream()
                        .filter(line -> line.size() > 1 && column < line.size())
                        .mapToDouble(line ->
                                look.width(Glyphs.printable(line.get(column)).strip()))
                        .max()
                        .orElse(0))
                .toArray();
        double all =
                IntStream.range(0, count).mapToDouble(column -> widths[column]).sum();
        double least = Math.min(theme.em(), area.width() / count / 2);
        double scale = Math.min(1, (area.width() - least * (count - 1)) / Math.max(1, all));
        double gap = (area.width() - all * scale) / Math.max(1, count - 1);
        double top = 0.7 * theme.em();
        strip.box(0, 0, area.width(), 0.4, theme.colors.rule());
        for (List<String> line : lines) {
            double x = 0;
            int most = 1;
            for (int column = 0; column < line.size(); column++) {
                double room = line.size() == 1 ? area.width() : widths[column] * scale;
                List<String> texts =
                        LineBreaks.wrap(Glyphs.printable(line.get(column)).strip(), look, room);
                boolean right = count == 2 && column == 1;
                for (int index = 0; index < texts.size(); index++) {
                    strip.text(
                            texts.get(index),
                            right ? area.width() : x,
                            top + index * look.leading(),
                            right ? RIGHT : LEFT,
                            look);
                }
                most = Math.max(most, texts.size());
                x += room + gap;
            }
            top += most * look.leading();
        }
        return strip.high(top);
    }
}
