package rapgen.spool.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One weight of DejaVu Sans Mono. In a page, a character's code is its own number in Unicode's basic plane. */
final class Typeface {
    static final Typeface REGULAR = new Typeface("DejaVuSansMono");
    static final Typeface BOLD = new Typeface("DejaVuSansMono-Bold");

    /** The width of every character, in thousandths of the font's size. */
    static final int ADVANCE = 602;

    /** What stands for a character that the font lacks. */
    static final char MARK = '\uFFFD';

    private static final List<String> TABLES =
            List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp");

    private final String name;
    private final TrueTypeFont font;
    private final char[] glyphs = new char[Character.MAX_VALUE + 1];

    private Typeface(String name) {
        this.name = name;
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(name + ".ttf"))) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            CmapLookup cmap = font.getUnicodeCmapLookup();
            for (int point = ' '; point < glyphs.length; point++) {
                glyphs[point] = (char) cmap.getGlyphId(point);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(int point) {
        return point < glyphs.length && glyphs[point] != 0;
    }

    /** Writes the font, with just the characters that were used, as an object. */
    void embed(BitSet used, int number, PdfObjects pdf) throws IOException {
        Map<Integer, Integer> renumbered = new HashMap<>();
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        // The parsed font is shared. The lock ends before any writing, which a slow reader could hold up.
        synchronized (font) {
            TTFSubsetter subset = new TTFSubsetter(font, TABLES);
            used.stream().forEach(subset::add);
            subset.getGIDMap().forEach((now, before) -> renumbered.put(before, now));
            subset.writeToStream(program);
        }
        ByteBuffer glyphOfCode = ByteBuffer.allocate(used.length() * Short.BYTES);
        used.stream()
                .forEach(point -> glyphOfCode.putShort(
                        point * Short.BYTES,
                        renumbered.getOrDefault((int) glyphs[point], 0).shortValue()));

        String tagged = "/" + tag(used) + "+" + name;
        int file = pdf.stream("/Length1 " + program.size(), program.toByteArray(), program.size());
        int descriptor = pdf.dictionary("/Type/FontDescriptor/FontName" + tagged
                + "/Flags 5/ItalicAngle 0/CapHeight 729/StemV 80" + measures() + "/FontFile2 " + PdfObjects.ref(file));
        int map = pdf.stream("", glyphOfCode.array(), glyphOfCode.capacity());
        int descendant = pdf.dictionary("/Type/Font/Subtype/CIDFontType2/BaseFont" + tagged
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/DW " + ADVANCE
                + "/FontDescriptor " + PdfObjects.ref(descriptor) + "/CIDToGIDMap " + PdfObjects.ref(map));
        byte[] unicode = toUnicode(used).getBytes(UTF_8);
        pdf.dictionary(
                number,
                "/Type/Font/Subtype/Type0/BaseFont" + tagged + "/Encoding/Identity-H/DescendantFonts["
                        + PdfObjects.ref(descendant) + "]/ToUnicode "
                        + PdfObjects.ref(pdf.stream("", unicode, unicode.length)));
    }

    private String measures() throws IOException {
        int em = font.getUnitsPerEm();
        return "/FontBBox["
                + IntStream.of(
                                font.getHeader().getXMin(),
                                font.getHeader().getYMin(),
                                font.getHeader().getXMax(),
                                font.getHeader().getYMax())
                        .mapToObj(edge -> Integer.toString(edge * 1000 / em))
                        .collect(Collectors.joining(" "))
                + "]/Ascent " + font.getHorizontalHeader().getAscender() * 1000 / em
                + "/Descent " + font.getHorizontalHeader().getDescender() * 1000 / em;
    }

    /** Six capitals that tell one subset from another. */
    private static String tag(BitSet used) {
        StringBuilder tag = new StringBuilder();
        for (int rest = used.hashCode() >>> 1; tag.length() < 6; rest /= 26) {
            tag.append((char) ('A' + rest % 26));
        }
        return tag.toString();
    }

    /** What lets a reader search and copy the text. A range may not span two values of the high byte. */
    private static String toUnicode(BitSet used) {
        return used.stream()
                .map(point -> point >>> Byte.SIZE)
                .distinct()
                .mapToObj(high -> HexFormat.of().toHexDigits((byte) high))
                .map(high -> "1 beginbfrange <" + high + "00> <" + high + "ff> <" + high + "00> endbfrange\n")
                .collect(
                        Collectors.joining("", """
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <ffff> endcodespacerange
                """, "endcmap CMapName currentdict /CMap defineresource pop end end\n"));
    }
}
