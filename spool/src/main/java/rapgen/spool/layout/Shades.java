package rapgen.spool.layout;

import java.util.HexFormat;
import rapgen.config.style.Style;
import rapgen.definition.format.Tone;

/** A style's colours and their tints. Workbooks and HTML spell them as six hex digits. */
public record Shades(Style.Colors colors) {
    private static final double TINT = 0.09;

    public static String hex(int color) {
        return HexFormat.of().toHexDigits(color).substring(2);
    }

    /** So light a share of the colour that the colour itself can be read on it. */
    public static String tint(int color) {
        return hex(tinted(color));
    }

    public static int tinted(int color) {
        int tint = 0;
        for (int shift = 0; shift <= 16; shift += Byte.SIZE) {
            tint |= (int) Math.round(255 - (255 - (color >> shift & 0xFF)) * TINT) << shift;
        }
        return tint;
    }

    public int of(Tone tone) {
        return switch (tone) {
            case GOOD -> colors.good();
            case WARNING -> colors.warning();
            case BAD -> colors.bad();
            case STRONG -> colors.text();
        };
    }
}
