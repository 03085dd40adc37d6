package rapgen.spool.pdf;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rapgen.bytes.Bytes;
import rapgen.problem.RunFailure;
import rapgen.spool.drawing.Shaping;
import rapgen.spool.drawing.TrueType;

/**
 * A font in one PDF, which holds just the characters that were used. A character's code is its own number in Unicode's
 * basic plane. Those of other planes get the numbers of the surrogates.
 */
final class EmbeddedFont {
    /** For a font whose characters keep their own widths. */
    static final int PROPORTIONAL = 0;

    private static final int MOST_IN_CMAP_SECTION = 100;

    private final TrueType font;
    private final int advance;
    private final BitSet used = new BitSet();
    private final boolean[] usedOfLatin = new boolean[256];
    private final Map<Integer, Integer> beyondBasicPlane = new HashMap<>();

    /** @param advance the width of every character, in thousandths of the size */
    EmbeddedFont(TrueType font, int advance) {
        this.font = font;
        this.advance = advance;
        used.set(' ');
    }

    /** Adds a character to an open string. */
    void add(int point, Bytes out) {
        int code = point <= Character.MAX_VALUE ? point : borrowedCode(point);
        if (code < usedOfLatin.length) {
            usedOfLatin[code] = true;
        } else {
            used.set(code);
        }
        escaped(code >>> Byte.SIZE, out);
        escaped(code & 0xFF, out);
    }

    /** In a string, a reader would take these as its end, as an escape, or as a line end to be normalised. */
    private static void escaped(int oneByte, Bytes out) {
        if (oneByte == '(' || oneByte == ')' || oneByte == '\\' || oneByte == '\r') {
            out.add('\\');
        }
        out.add(oneByte == '\r' ? 'r' : oneByte);
    }

    private int borrowedCode(int point) {
        int next = Character.MIN_SURROGATE + beyondBasicPlane.size();
        int code = beyondBasicPlane.computeIfAbsent(point, unused -> next);
        if (code > Character.MAX_SURROGATE) {
            throw new RunFailure("a PDF holds at most 2,048 different characters from beyond Unicode's basic plane in"
                    + " one font. Ask for a range of pages.");
        }
        return code;
    }

    /** Gives the number of the font's object. */
    int write(PdfObjects pdf) throws IOException {
        SortedMap<Integer, Integer> points = pointsByCode();
        TrueType.Subset subset = font.subset(points.values());
        ByteBuffer glyphs = ByteBuffer.allocate((points.lastKey() + 1) * Short.BYTES);
        StringBuilder widths = new StringBuilder();
        points.forEach((code, point) -> {
            glyphs.putShort(
                    code * Short.BYTES, subset.glyphs().getOrDefault(point, 0).shortValue());
            widths.append(code).append('[').append(font.width(point)).append(']');
        });
        TrueType.Measures measures = font.measures();
        String tagged = "/" + tag(points.hashCode()) + "+" + measures.name();
        int file = pdf.stream("/Length1 " + subset.program().length, subset.program(), subset.program().length);
        int descriptor = pdf.dictionary("/Type/FontDescriptor/FontName" + tagged + "/Flags "
                + (advance == PROPORTIONAL ? 4 : 5) + "/ItalicAngle 0/CapHeight 729/StemV 80/FontBBox["
                + measures.box().stream().map(Object::toString).collect(Collectors.joining(" ")) + "]/Ascent "
                + measures.ascent() + "/Descent " + measures.descent() + "/FontFile2 " + PdfObjects.ref(file));
        int descendant = pdf.dictionary("/Type/Font/Subtype/CIDFontType2/BaseFont" + tagged
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
                + (advance == PROPORTIONAL ? "/W[" + widths + "]" : "/DW " + advance) + "/FontDescriptor "
                + PdfObjects.ref(descriptor) + "/CIDToGIDMap "
                + PdfObjects.ref(pdf.stream("", glyphs.array(), glyphs.capacity())));
        byte[] unicode = toUnicode(points).getBytes(UTF_8);
        return pdf.dictionary("/Type/Font/Subtype/Type0/BaseFont" + tagged + "/Encoding/Identity-H/DescendantFonts["
                + PdfObjects.ref(descendant) + "]/ToUnicode "
                + PdfObjects.ref(pdf.stream("", unicode, unicode.length)));
    }

    private SortedMap<Integer, Integer> pointsByCode() {
        SortedMap<Integer, Integer> points = new TreeMap<>();
        for (int code = 0; code < usedOfLatin.length; code++) {
            if (usedOfLatin[code]) {
                used.set(code);
            }
        }
        used.stream().forEach(code -> points.put(code, code));
        beyondBasicPlane.forEach((point, code) -> points.put(code, point));
        return points;
    }

    /** Six capitals that tell one subset from another. */
    private static String tag(int hash) {
        StringBuilder tag = new StringBuilder();
        for (int rest = (hash * 0x9E3779B9) >>> 1; tag.length() < 6; rest /= 26) {
            tag.append((char) ('A' + rest % 26));
        }
        return tag.toString();
    }

    /** What lets a reader search and copy the text. */
    private static String toUnicode(Map<Integer, Integer> points) {
        HexFormat hex = HexFormat.of();
        List<String> entries = points.entrySet().stream()
                .map(entry -> "<" + hex.toHexDigits(entry.getKey(), 4) + "><"
                        + hex.formatHex(meaning(entry.getValue()).getBytes(UTF_16BE)) + ">\n")
                .toList();
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <ffff> endcodespacerange
                """);
        for (int from = 0; from < entries.size(); from += MOST_IN_CMAP_SECTION) {
            List<String> section = entries.subList(from, Math.min(entries.size(), from + MOST_IN_CMAP_SECTION));
            map.append(section.size() + " beginbfchar\n" + String.join("", section) + "endbfchar\n");
        }
        return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }

    /** A form of an Arabic letter is copied as that letter. Readers differ on the order of a ligature's two, so it stays. */
    private static String meaning(int point) {
        String own = Character.toString(point);
        String letters = Shaping.isArabicForm(point) ? Normalizer.normalize(own, Normalizer.Form.NFKC) : own;
        return letters.length() == 1 ? letters : own;
    }
}
