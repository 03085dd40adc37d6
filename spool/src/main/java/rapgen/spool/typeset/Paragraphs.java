package rapgen.spool.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rapgen.config.system.Language;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Emphasis;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.drawing.Barcodes;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.RowShape;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Fills in captions, and sets them as lines of type. */
final class Paragraphs {
    /** The side of a QR code's module, by the size of the text beside it. */
    private static final double QR_MODULE = 0.175;

    /** A line's end, spaces that were typed to line things up, and a rule that was typed. */
    private static final Pattern TYPED_LAYOUT = Pattern.compile("\n|  ++|-{5,}+|={5,}+");

    private static final int POSITIONS_OF_FULL_LINE = 60;
    private static final int MOST_POSITIONS_IN_MARGIN = 200;

    private final ValuePrinter printer;
    private final IdentityHashMap<Caption.Literal, List<String>> tokens = new IdentityHashMap<>();

    /**
     * What a caption's places show.
     *
     * @param inMargin whether it is said on every page, so that a very long text must be cut
     */
    record Filling(List<RowShape.Cell> cells, Values values, boolean inMargin, long page, long pages) {
        Filling(RowShape shape, Values values) {
            this(shape.cells(), values, false, 0, 0);
        }
    }

    Paragraphs(Language language) {
        this.printer = new ValuePrinter(language);
    }

    /** One strip for each line, but a single one for a paragraph with the QR codes beside it. A blank line's is blank. */
    List<Strip> set(Caption caption, Filling filling, Theme.Voice voice, double width) {
        List<TextLine> lines = lines(caption, filling, voice, width);
        List<Strip> strips = new ArrayList<>();
        for (int from = 0; from < lines.size(); ) {
            int to = from + 1;
            if (lines.get(from).hasCodes()) {
                while (to < lines.size() && lines.get(to).hasText()) {
                    to++;
                }
                strips.add(besideCodes(lines.subList(from, to), voice.plain().size(), width));
            } else {
                lines.get(from).set(width, strips);
            }
            from = to;
        }
        return strips;
    }

    /** The caption's words as one line. */
    String plain(Caption caption, Filling filling) {
        StringBuilder text = new StringBuilder();
        for (Caption.Part part : caption.parts()) {
            if (part instanceof Caption.Literal literal) {
                for (String token : tokens(literal)) {
                    text.append(isTypedLayout(token) ? " " : token);
                }
            } else if (part instanceof Caption.Value place) {
                text.append(value(place, filling));
            } else if (part instanceof Caption.Fill) {
                text.append(' ');
            }
        }
        return text.toString().strip();
    }

    private static Strip besideCodes(List<TextLine> lines, double em, double width) {
        Strip strip = new Strip();
        long codes = lines.stream()
                .mapToLong(line -> (long) line.leftCodes.size() + line.rightCodes.size())
                .sum();
        double[] taken = {0, 0};
        for (TextLine line : lines) {
            for (int side = 0; side < taken.length; side++) {
                for (Barcodes code : side == 0 ? line.leftCodes : line.rightCodes) {
                    double module =
                            Math.min(QR_MODULE * em, width * 0.6 / codes / (code.modules() + code.quietModules()));
                    double size = code.modules() * module;
                    double quiet = code.quietModules() * module;
                    strip.code(code, side == 0 ? taken[0] : width - taken[1] - size, 0.3 * em, size, size);
                    strip.high(Math.max(strip.height(), size + quiet));
                    taken[side] += size + quiet * 1.5;
                }
            }
        }
        List<Strip> beside = new ArrayList<>();
        lines.forEach(line -> line.set(width - taken[0] - taken[1], beside));
        double top = 0;
        for (Strip line : beside) {
            strip.place(line, taken[0], top);
            top += line.height();
        }
        return strip.high(Math.max(strip.height(), top));
    }

    /** A line that is blank only because its places are empty takes no room. */
    private List<TextLine> lines(Caption caption, Filling filling, Theme.Voice voice, double width) {
        List<TextLine> lines = new ArrayList<>();
        TextLine line = new TextLine(voice.plain());
        List<Emphasis> emphases = new ArrayList<>(2);
        boolean hasPlace = caption.isEmpty();
        for (Caption.Part part : caption.parts()) {
            TextStyle style = emphases.isEmpty() ? voice.plain() : voice.with(emphases.get(emphases.size() - 1));
            if (part instanceof Caption.Literal literal) {
                for (String token : tokens(literal)) {
                    if (token.equals("\n")) {
                        keep(line, hasPlace, lines);
                        line = new TextLine(voice.plain());
                        hasPlace = false;
                        emphases.clear();
                        style = voice.plain();
                    } else {
                        line.add(literal(token, style, width));
                    }
                }
            } else if (part instanceof Caption.Mark mark) {
                if (!emphases.remove(mark.emphasis())) {
                    emphases.add(mark.emphasis());
                }
            } else if (part instanceof Caption.Fill) {
                line.tab();
            } else {
                hasPlace = true;
                addPlace(part, filling, style, line);
            }
        }
        keep(line, hasPlace, lines);
        return lines;
    }

    private static void keep(TextLine line, boolean hasPlace, List<TextLine> lines) {
        if (!hasPlace || line.hasText() || line.hasCodes()) {
            lines.add(line);
        }
    }

    private void addPlace(Caption.Part part, Filling filling, TextStyle style, TextLine line) {
        if (part instanceof Caption.Value place) {
            Span.Kind kind = place.format().type() == ValueType.NUMBER ? Span.Kind.NUMBER : Span.Kind.VALUE;
            line.add(Span.padded(
                    kind,
                    value(place, filling),
                    style,
                    place.padded() ? place.format().width() : 0));
        } else if (part instanceof Caption.Page number) {
            line.add(
                    Span.of(Span.Kind.NUMBER, Long.toString(number.count() ? filling.pages() : filling.page()), style));
        } else if (part instanceof Caption.Code place) {
            String value = filling.cells().get(place.cell()).exact(filling.values(), place.cell());
            if (!value.isEmpty() && place.kind() == Barcode.QR) {
                line.add(new Barcodes(Barcode.QR, value));
            } else if (!value.isEmpty()) {
                line.add(Span.of(new Barcodes(place.kind(), value), Glyphs.printable(value), style));
            }
        }
    }

    /** Only a format that the place itself gives cuts a text. */
    private String value(Caption.Value place, Filling filling) {
        Format format = place.format();
        String text = printer.text(
                filling.values(),
                place.cell(),
                filling.cells().get(place.cell()).format().decimals(),
                format);
        if (format.type() == ValueType.TEXT) {
            text = Glyphs.printable(text);
            if (place.padded() || (filling.inMargin() && text.length() > MOST_POSITIONS_IN_MARGIN)) {
                text = Glyphs.cut(text, place.padded() ? format.width() : MOST_POSITIONS_IN_MARGIN);
            }
            text = text.stripTrailing();
        }
        return text.isEmpty() ? place.blank() : text;
    }

    private static Span literal(String token, TextStyle style, double width) {
        if (!isTypedLayout(token)) {
            return Span.of(Span.Kind.LITERAL, token, style);
        }
        if (token.startsWith(" ")) {
            return Span.padded(Span.Kind.LITERAL, " ", style, token.length());
        }
        double length = token.length() >= POSITIONS_OF_FULL_LINE ? width : token.length() * style.width("0");
        return new Span(Span.Kind.RULE, "", style, Math.min(width, length), null);
    }

    private static boolean isTypedLayout(String token) {
        return token.startsWith("\n")
                || token.startsWith("  ")
                || token.startsWith("-----")
                || token.startsWith("=====");
    }

    private List<String> tokens(Caption.Literal literal) {
        return tokens.computeIfAbsent(literal, unused -> {
            List<String> found = new ArrayList<>();
            String text = Arrays.stream(literal.text().split("\n", -1))
                    .map(Glyphs::printable)
                    .collect(Collectors.joining("\n"));
            int from = 0;
            for (Matcher layout = TYPED_LAYOUT.matcher(text); layout.find(); from = layout.end()) {
                found.add(text.substring(from, layout.start()));
                found.add(layout.group());
            }
            found.add(text.substring(from));
            found.removeIf(String::isEmpty);
            return found;
        });
    }
}
