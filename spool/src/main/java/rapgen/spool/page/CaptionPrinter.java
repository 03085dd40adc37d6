package rapgen.spool.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rapgen.config.system.Language;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.RowShape;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Fills in captions, and breaks their lines to the form. */
final class CaptionPrinter {
    /** Marks a {@link Caption.Fill}. No value can hold it, since values lose their control characters. */
    private static final String FILL = "\0";

    private static final int LEAST_FILL = 2;

    private final ValuePrinter printer;
    private final int formWidth;
    private final int fillWidth;

    /** A fill stretches its line to {@code fillWidth}. */
    CaptionPrinter(Language language, int formWidth, int fillWidth) {
        this.printer = new ValuePrinter(language);
        this.formWidth = formWidth;
        this.fillWidth = fillWidth;
    }

    List<String> lines(Caption caption, List<RowShape.Cell> cells, Values values) {
        return lines(caption, cells, values, 0, 0);
    }

    /** A line that is blank only because its places are empty takes no room. */
    List<String> lines(Caption caption, List<RowShape.Cell> cells, Values values, long page, long pages) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        boolean hasPlace = caption.isEmpty();
        for (Caption.Part part : caption.parts()) {
            if (part instanceof Caption.Literal literal) {
                String[] pieces = literal.text().split("\n", -1);
                for (int i = 0; i < pieces.length; i++) {
                    if (i > 0) {
                        finish(line, hasPlace, lines);
                        hasPlace = false;
                    }
                    line.append(Glyphs.printable(pieces[i]));
                }
            } else if (part instanceof Caption.Value value) {
                line.append(value(value, cells.get(value.cell()), values));
                hasPlace = true;
            } else if (part instanceof Caption.Page number) {
                line.append(Glyphs.padded(Long.toString(number.count() ? pages : page), number.width(), true));
            } else if (part instanceof Caption.Code code) {
                line.append(Glyphs.printable(code.inText(cells, values)));
                hasPlace = true;
            } else if (part instanceof Caption.Fill) {
                line.append(FILL);
            }
        }
        finish(line, hasPlace, lines);
        return lines;
    }

    private String value(Caption.Value place, RowShape.Cell cell, Values values) {
        Format format = place.format();
        String text = printer.text(values, place.cell(), cell.format().decimals(), format);
        if (format.type() == ValueType.TEXT) {
            text = Glyphs.cut(Glyphs.printable(text), format.width()).stripTrailing();
        } else {
            TableGeometry.requireRoom(text.length(), formWidth);
        }
        text = text.isEmpty() ? place.blank() : text;
        return place.padded() ? Glyphs.padded(text, format.width(), format.type() == ValueType.NUMBER) : text;
    }

    private void finish(StringBuilder line, boolean hasPlace, List<String> lines) {
        String text = line.toString();
        line.setLength(0);
        if (hasPlace && text.replace(FILL, "").isBlank()) {
            return;
        }
        // A line that is too long breaks at its fills, before it breaks at spaces.
        String[] pieces = text.split(FILL, -1);
        String part = pieces[0];
        for (String piece : Arrays.copyOfRange(pieces, 1, pieces.length)) {
            String longer = part + FILL + piece;
            if (!part.isBlank() && Glyphs.width(filled(longer)) > formWidth) {
                lines.addAll(Glyphs.wrap(filled(part), formWidth));
                longer = Glyphs.width(piece) + LEAST_FILL <= formWidth ? FILL + piece : piece;
            }
            part = longer;
        }
        lines.addAll(Glyphs.wrap(filled(part), formWidth));
    }

    private String filled(String line) {
        if (!line.contains(FILL)) {
            return line;
        }
        String[] pieces = line.split(FILL, -1);
        int fills = pieces.length - 1;
        int free = Math.max(
                fills * LEAST_FILL,
                fillWidth - Arrays.stream(pieces).mapToInt(Glyphs::width).sum());
        StringBuilder out = new StringBuilder(pieces[0]);
        for (int i = 1; i <= fills; i++) {
            // With one piece between two fills, that piece is centred if its neighbours leave room.
            int centring = (fillWidth - Glyphs.width(pieces[i])) / 2 - Glyphs.width(out.toString());
            int spaces = fills == 2 && i == 1
                    ? Math.max(LEAST_FILL, Math.min(centring, free - LEAST_FILL))
                    : free / (fills - i + 1);
            free -= spaces;
            out.append(" ".repeat(spaces)).append(pieces[i]);
        }
        return out.toString();
    }
}
