package rapgen.config.style;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.PaperSize;

/**
 * How documents look, with all that it takes from the style that it is based on. Lengths are in points.
 *
 * @param typeset false for pictures of line-printer paper, which use nothing here but the paper
 * @param sender the small line above an address; empty for none
 * @param footer the lines at the foot of each page, each in pieces that stand side by side
 * @param labels null to let labels share the paper equally
 */
public record Style(
        String name,
        boolean typeset,
        Page page,
        Colors colors,
        Fonts fonts,
        @Nullable Logo logo,
        Stationery stationery,
        String sender,
        List<List<String>> footer,
        Envelope envelope,
        @Nullable LabelSheet labels) {

    /** The points in a millimetre. */
    public static final double MM = 72 / 25.4;

    public static final Style PLAIN = builtIn("plain", false);
    public static final Style TYPESET = builtIn("typeset", true);

    /** Which way up the paper is. */
    public enum Orientation {
        /** Upright, unless the table needs the width. */
        AUTO,
        PORTRAIT,
        LANDSCAPE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param paper null for that of the printer */
    public record Page(
            @Nullable PaperSize paper, Orientation orientation, double top, double right, double bottom, double left) {

        public PaperSize paperOr(PaperSize other) {
            return paper == null ? other : paper;
        }

        Page on(PaperSize other) {
            return new Page(other, orientation, top, right, bottom, left);
        }
    }

    /**
     * Each is 0xRRGGBB.
     *
     * @param accent of titles, the rules of totals, and the first series of a chart
     * @param muted of column titles, page numbers and the footer
     * @param rule of the lines between rows
     * @param good with {@code warning} and {@code bad}, of what a report highlights
     */
    public record Colors(int text, int accent, int muted, int rule, int good, int warning, int bad) {}

    /**
     * @param regular null for the built-in font
     * @param bold null for the built-in bold font, or for {@code regular} if that is given
     * @param fallbacks tried in order for a character that the font lacks
     */
    public record Fonts(
            @Nullable StyleFile regular, @Nullable StyleFile bold, List<StyleFile> fallbacks, double size) {}

    /** A PNG or JPEG at the top right of a document's first page. */
    public record Logo(StyleFile file, double height) {}

    /** PDFs whose first page lies behind a document's first page, and behind its other pages. */
    public record Stationery(
            @Nullable StyleFile first, @Nullable StyleFile rest) {}

    /** The envelope in whose window a report's address is to show. */
    public enum Envelope {
        DIN_5008_A,
        DIN_5008_B,
        US_10
    }

    /**
     * A sheet of labels, by the measures on its box.
     *
     * @param left from the paper's edge to the first label, as {@code top} is
     * @param gapAcross between two labels, as {@code gapDown} is
     */
    public record LabelSheet(
            int across,
            int down,
            double width,
            double height,
            double left,
            double top,
            double gapAcross,
            double gapDown) {}

    /** Its fonts, its logo and its stationery. */
    public List<StyleFile> files() {
        return Stream.concat(
                        Stream.of(
                                fonts.regular,
                                fonts.bold,
                                logo == null ? null : logo.file,
                                stationery.first,
                                stationery.rest),
                        fonts.fallbacks.stream())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The same, with another file in the place of each. */
    public Style withFiles(UnaryOperator<StyleFile> other) {
        return new Style(
                name,
                typeset,
                page,
                colors,
                new Fonts(
                        changed(fonts.regular, other),
                        changed(fonts.bold, other),
                        fonts.fallbacks.stream().map(other).toList(),
                        fonts.size),
                logo == null ? null : new Logo(other.apply(logo.file), logo.height),
                new Stationery(changed(stationery.first, other), changed(stationery.rest, other)),
                sender,
                footer,
                envelope,
                labels);
    }

    private static @Nullable StyleFile changed(@Nullable StyleFile file, UnaryOperator<StyleFile> other) {
        return file == null ? null : other.apply(file);
    }

    private static Style builtIn(String name, boolean typeset) {
        return new Style(
                name,
                typeset,
                new Page(null, Orientation.AUTO, 16 * MM, 20 * MM, 12 * MM, 20 * MM),
                new Colors(0x1B2430, 0x17466F, 0x5C6773, 0xDADFE5, 0x1B6B3F, 0x8A5A00, 0xB3261E),
                new Fonts(null, null, List.of(), 9.5),
                null,
                new Stationery(null, null),
                "",
                List.of(),
                Envelope.DIN_5008_B,
                null);
    }
}
