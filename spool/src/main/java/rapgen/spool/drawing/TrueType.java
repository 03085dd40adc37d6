package rapgen.spool.drawing;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import rapgen.config.style.StyleFile;

/** A TrueType font, which threads may share. Its measures are in thousandths of its size. */
public final class TrueType {
    public static final int EM = 1000;

    /** The characters below this have their widths in a table. They are those that need no shaping. */
    static final int SIMPLE = 0x300;

    private static final int MOST_MEGABYTES = 24;
    private static final Map<String, TrueType> BUILT_IN = new ConcurrentHashMap<>();
    private static final ParsedFiles<TrueType> OF_STYLES = new ParsedFiles<>("font", MOST_MEGABYTES, TrueType::checked);
    private static final List<String> TABLES =
            List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp");

    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final Measures measures;
    private final int[] widths;
    private final int[] simpleWidths = new int[SIMPLE];

    /** @param box left, bottom, right and top */
    public record Measures(String name, List<Integer> box, int ascent, int descent) {}

    /** @param glyphs the number that each character's glyph has in the program */
    @SuppressWarnings("ArrayRecordComponent")
    public record Subset(byte[] program, Map<Integer, Integer> glyphs) {}

    private TrueType(byte[] bytes) throws IOException {
        font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
        glyphs = font.getUnicodeCmapLookup();
        double scale = (double) EM / font.getUnitsPerEm();
        HeaderTable head = font.getHeader();
        measures = new Measures(
                Objects.requireNonNullElse(font.getName(), "Font").replaceAll("[^A-Za-z0-9-]", ""),
                List.of(head.getXMin(), head.getYMin(), head.getXMax(), head.getYMax()).stream()
                        .map(edge -> (int) (edge * scale))
                        .toList(),
                (int) (font.getHorizontalHeader().getAscender() * scale),
                (int) (font.getHorizontalHeader().getDescender() * scale));
        widths = new int[font.getNumberOfGlyphs()];
        for (int glyph = 0; glyph < widths.length; glyph++) {
            widths[glyph] = (int) Math.round(font.getAdvanceWidth(glyph) * scale);
        }
        for (int point = 0; point < SIMPLE; point++) {
            simpleWidths[point] = has(point) && Character.getType(point) != Character.FORMAT ? width(point) : -1;
        }
    }

    /** One of the fonts that come with rapgen. */
    public static TrueType builtIn(String name) {
        return BUILT_IN.computeIfAbsent(name, unused -> {
            try (InputStream in = requireNonNull(TrueType.class.getResourceAsStream(name + ".ttf"))) {
                return new TrueType(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static TrueType of(StyleFile file) {
        return OF_STYLES.get(file);
    }

    private static TrueType checked(byte[] bytes) throws IOException {
        switch (new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1)) {
            case "\0\1\0\0", "true" -> {}
            case "OTTO" -> throw new ParsedFiles.Unfit("it has PostScript outlines. Use the font's .ttf file.");
            case "ttcf" -> throw new ParsedFiles.Unfit("it is a collection of fonts. Use the .ttf file of one.");
            case "wOFF", "wOF2" -> throw new ParsedFiles.Unfit("it is packed for the web. Use the font's .ttf file.");
            default -> throw new ParsedFiles.Unfit("it is not a TrueType font.");
        }
        TrueType parsed = new TrueType(bytes);
        OS2WindowsMetricsTable licence = parsed.font.getOS2Windows();
        int rights = licence == null ? 0 : licence.getFsType();
        if ((rights & 0xF) == OS2WindowsMetricsTable.FSTYPE_RESTRICTED
                || (rights & (OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING))
                        != 0) {
            throw new ParsedFiles.Unfit("its licence does not let a part of it be put into a PDF. Use another font.");
        }
        parsed.subset(List.of((int) ' ', (int) '0', (int) 'a'));
        return parsed;
    }

    public Measures measures() {
        return measures;
    }

    public boolean has(int point) {
        int glyph = glyphs.getGlyphId(point);
        return glyph > 0 && glyph < widths.length;
    }

    /** That of the font's own mark for a character that it lacks. */
    public int width(int point) {
        return widths[has(point) ? glyphs.getGlyphId(point) : 0];
    }

    /** By character, with -1 for one that it lacks or that is not drawn. */
    int[] simpleWidths() {
        return simpleWidths;
    }

    /** The font with just some characters. */
    public synchronized Subset subset(Collection<Integer> points) throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
        points.stream().filter(this::has).forEach(subsetter::add);
        Map<Integer, Integer> renumbered = new HashMap<>();
        subsetter.getGIDMap().forEach((now, before) -> renumbered.put(before, now));
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        subsetter.writeToStream(program);
        Map<Integer, Integer> byPoint = new HashMap<>();
        points.forEach(point -> byPoint.put(point, renumbered.getOrDefault(glyphs.getGlyphId(point), 0)));
        return new Subset(program.toByteArray(), byPoint);
    }
}
