package rapgen.spool.typeset;

import java.util.ArrayList;
import java.util.List;
import rapgen.spool.drawing.Barcodes;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.Shaping;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.TextStyle;

/** One line of a definition's text, filled in. Its tabs part it into pieces, and it is broken where it is too long. */
final class TextLine {
    private static final String LEFT_TO_RIGHT_MARK = "\u200E";

    /** The QR codes that stand at the left and at the right of its paragraph. */
    final List<Barcodes> leftCodes = new ArrayList<>();

    final List<Barcodes> rightCodes = new ArrayList<>();

    private final List<List<Span>> pieces = new ArrayList<>();
    private final TextStyle plain;
    private boolean anyText;
    private boolean anyLetter;
    private boolean rightToLeft;

    TextLine(TextStyle plain) {
        this.plain = plain;
        tab();
    }

    void tab() {
        pieces.add(new ArrayList<>());
    }

    void add(Span span) {
        pieces.get(pieces.size() - 1).add(span);
        anyText |= span.kind() == Span.Kind.RULE || !span.text().isBlank();
        // The definition's own words say which way a line runs. A value cannot turn it round.
        if (span.kind() == Span.Kind.LITERAL && !anyLetter) {
            rightToLeft = Shaping.isRightToLeft(span.text());
            anyLetter = rightToLeft || hasLetter(span.text());
        }
    }

    private static boolean hasLetter(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isLetter(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    void add(Barcodes qr) {
        (anyText || pieces.size() > 1 ? rightCodes : leftCodes).add(qr);
    }

    boolean hasText() {
        return anyText;
    }

    boolean hasCodes() {
        return !leftCodes.isEmpty() || !rightCodes.isEmpty();
    }

    /** Adds one strip for each line that it takes. */
    void set(double width, List<Strip> out) {
        if (!anyText) {
            if (!hasCodes()) {
                out.add(new Strip().high(plain.leading() * 0.8));
            }
            return;
        }
        double gap = plain.size();
        double others = 0;
        for (int piece = 1; piece < pieces.size(); piece++) {
            others += gap + width(pieces.get(piece));
        }
        if (width(pieces.get(0)) + others <= width + LineBreaks.SLACK) {
            out.add(strip(pieces, width));
        } else if (others < width / 2) {
            List<List<Span>> lines = wrapped(pieces.get(0), width - others);
            List<List<Span>> first = new ArrayList<>(pieces);
            first.set(0, lines.get(0));
            out.add(strip(first, width));
            lines.stream().skip(1).forEach(line -> out.add(strip(List.of(line), width)));
        } else {
            for (int piece = 0; piece < pieces.size(); piece++) {
                boolean last = piece == pieces.size() - 1;
                wrapped(pieces.get(piece), width).stream()
                        .filter(line -> !line.isEmpty())
                        .forEach(line -> out.add(strip(last ? List.of(List.of(), line) : List.of(line), width)));
            }
        }
    }

    /** Of three pieces the second is centred. Of more, all but the last start at equal steps. */
    private Strip strip(List<List<Span>> parts, double width) {
        double above = 0;
        double below = 0;
        double toCome = -plain.size();
        for (List<Span> part : parts) {
            toCome += plain.size() + width(part);
            for (Span span : part) {
                above = Math.max(above, span.aboveBaseline());
                below = Math.max(below, span.belowBaseline());
            }
        }
        Strip strip = new Strip().high(above + below);
        double x = 0;
        for (int index = 0; index < parts.size(); index++) {
            double own = width(parts.get(index));
            double wanted = index == 0
                    ? 0
                    : index == parts.size() - 1
                            ? width
                            : parts.size() == 3 ? (width - own) / 2 : width * index / (parts.size() - 0.6);
            x = Math.max(0, Math.min(Math.max(x, wanted), width - toCome));
            for (Span span : parts.get(index)) {
                span.addTo(strip, rightToLeft ? width - x - span.width() : x, above, direction(span));
                x += span.width();
            }
            x += plain.size();
            toCome -= own + plain.size();
        }
        return strip;
    }

    private String direction(Span span) {
        return rightToLeft ? Shaping.RIGHT_TO_LEFT_MARK : Shaping.isRightToLeft(span.text()) ? LEFT_TO_RIGHT_MARK : "";
    }

    private static double width(List<Span> spans) {
        double width = 0;
        for (int at = 0; at < spans.size(); at++) {
            width += spans.get(at).width();
        }
        return width;
    }

    private static List<List<Span>> wrapped(List<Span> spans, double width) {
        List<List<Span>> lines = new ArrayList<>();
        List<Span> line = new ArrayList<>();
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            double clinging = Math.min(width / 3, clinging(spans, index));
            if (width(line) + span.width() + clinging <= width + LineBreaks.SLACK) {
                line.add(span);
            } else if (span.isBreakable()) {
                line = broken(span, clinging, width, line, lines);
            } else {
                if (!line.isEmpty()) {
                    lines.add(line);
                }
                line = new ArrayList<>(List.of(span.narrowed(width)));
            }
        }
        if (!line.isEmpty() || lines.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** Fills the open line and further ones with a span, and gives the one that is then open. */
    private static List<Span> broken(
            Span span, double clinging, double width, List<Span> open, List<List<Span>> lines) {
        String text = span.text();
        String mark = Shaping.isRightToLeft(text) ? Shaping.RIGHT_TO_LEFT_MARK : "";
        List<Span> line = open;
        for (int from = line.isEmpty() ? LineBreaks.afterSpaces(text, 0) : 0; from < text.length(); ) {
            double room = width - width(line);
            int end = LineBreaks.lineEnd(text, from, span.style(), room, line.isEmpty());
            if (end == text.length()) {
                end = LineBreaks.lineEnd(text, from, span.style(), room - clinging, line.isEmpty());
            }
            if (end > from) {
                line.add(span.with(mark + text.substring(from, end)));
            }
            if (end < text.length()) {
                lines.add(line);
                line = new ArrayList<>();
            }
            from = LineBreaks.afterSpaces(text, end);
        }
        return line;
    }

    /** The width of what follows a span with no space between, such as a full stop, and must stay on its line. */
    private static double clinging(List<Span> spans, int index) {
        double width = 0;
        for (int next = index + 1;
                next < spans.size() && !spans.get(next - 1).text().endsWith(" ");
                next++) {
            Span span = spans.get(next);
            int space = span.text().indexOf(' ');
            if (space >= 0 || next > index + 3) {
                return width + span.style().width(span.text().substring(0, Math.max(0, space)));
            }
            width += span.width();
        }
        return width;
    }
}
