package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.engine.source.workbook.TimeCell.Shown;

/** Reads an OpenDocument cell, which has its value in attributes and what it shows in paragraphs. */
final class OdsCell {
    private static final String OFFICE = "xmlns:office:";
    private static final Pattern WHITE_SPACE = Pattern.compile("[ \t\r\n]+");
    private static final Pattern PADDED_OR_PARTED = Pattern.compile("[^0-9]*+(0[0-9]|[0-9]++[^0-9]++[0-9]).*");
    private static final Pattern AMOUNT =
            Pattern.compile("[^0-9]*+(0|[1-9][0-9]*+|[1-9][0-9]{0,2}([.,'\u2019\\h][0-9]{2,3})++)([.,]0++)?[^0-9]*+");
    /** It starts with an hour of the day. A duration of less than a day does too, and is spelled the same. */
    private static final Pattern CLOCK = Pattern.compile("[^-0-9(]*+([01]?[0-9]|2[0-3])[:.][0-9]{2}(?![0-9])");
    /** A colon, or more numbers than a date has. */
    private static final Pattern WITH_TIME = Pattern.compile("[^:]*+:|([^0-9]*+[0-9]++){4}");

    private static final int LONGEST_CODE = 100;
    /** The elements of a paragraph whose contents are not its text. */
    private static final Set<String> APART =
            Set.of("s", "tab", "line-break", "annotation", "note", "frame", "ruby-text");

    private OdsCell() {}

    /** @param padded whether its format pads whole numbers with zeros, even if this one needs none */
    static SheetValue read(XmlPart xml, boolean formula, boolean padded) throws IOException {
        String type = Objects.requireNonNullElse(xml.attribute(OFFICE, "value-type"), "");
        boolean failed = "error".equals(xml.attribute("calcext", "value-type"));
        String saved = xml.attribute(
                OFFICE,
                switch (type) {
                    case "float", "percentage", "currency" -> "value";
                    default -> type + "-value";
                });
        String shown = paragraphs(xml);
        if (failed) {
            return new SheetValue.Failed(shown == null ? "#VALUE!" : shown);
        }
        if (saved == null || saved.isBlank()) {
            return formula && shown == null && saved == null
                    ? new SheetValue.Unsaved()
                    : new SheetValue.Text(Objects.requireNonNullElse(shown, ""));
        }
        return value(type, saved, Objects.requireNonNullElse(shown, ""), padded);
    }

    private static SheetValue value(String type, String saved, String shown, boolean padded) {
        return switch (type) {
            case "string", "boolean" -> new SheetValue.Text(saved);
            case "date" -> TimeCell.ofIso(saved.strip(), dateShown(shown));
            case "time" ->
                TimeCell.ofIso(saved.strip(), CLOCK.matcher(shown).lookingAt() ? Shown.TIME : Shown.DURATION);
            default -> number(saved, shown.length() > LONGEST_CODE || !type.equals("float") ? "" : shown, padded);
        };
    }

    private static Shown dateShown(String shown) {
        return shown.isEmpty()
                ? Shown.BY_VALUE
                : WITH_TIME.matcher(shown).lookingAt() ? Shown.DATE_AND_TIME : Shown.DATE;
    }

    private static SheetValue number(String saved, String shown, boolean padded) {
        try {
            return new SheetValue.Numeric(
                    SheetValue.Numeric.parse(saved), digits -> isCode(shown, digits, padded) ? shown : digits);
        } catch (NumberFormatException e) {
            return new SheetValue.Text(saved.strip());
        }
    }

    /** It shows the number's digits and no others, but with leading zeros or parted as no amount is. */
    private static boolean isCode(String shown, String digits, boolean padded) {
        return (padded
                        || (PADDED_OR_PARTED.matcher(shown).matches()
                                && !AMOUNT.matcher(shown).matches()))
                && shown.replaceAll("[^0-9]", "").replaceFirst("^0+(?=.)", "").equals(digits);
    }

    /** Null if it has none. Comments and drawings have paragraphs too, which are not the cell's. */
    private static @Nullable String paragraphs(XmlPart xml) throws IOException {
        StringBuilder text = null;
        for (int cell = xml.depth(); xml.child(cell); ) {
            if (xml.is("p") || xml.is("h")) {
                text = text == null ? new StringBuilder() : text.append('\n');
                paragraph(xml, text);
                WorkbookLimit.ROW_TEXT.check(text.length());
            }
        }
        return text == null ? null : text.toString();
    }

    /** White space counts as one space, and none at the start. More is written as elements. */
    private static void paragraph(XmlPart xml, StringBuilder text) throws IOException {
        boolean afterSpace = true;
        for (int depth = xml.depth(); xml.content(depth); ) {
            if (xml.isText()) {
                String piece = WHITE_SPACE.matcher(xml.piece()).replaceAll(" ");
                text.append(piece, afterSpace && piece.startsWith(" ") ? 1 : 0, piece.length());
                afterSpace = piece.isEmpty() ? afterSpace : piece.endsWith(" ");
            } else if (APART.contains(xml.name())) {
                text.append(spacing(xml));
                afterSpace = false;
                xml.leave(xml.depth());
            }
            WorkbookLimit.ROW_TEXT.check(text.length());
        }
    }

    private static String spacing(XmlPart xml) {
        if (xml.is("s")) {
            int count = Math.max(0, xml.number("c", 1));
            WorkbookLimit.ROW_TEXT.check(count);
            return " ".repeat(count);
        }
        return xml.is("tab") ? "\t" : xml.is("line-break") ? "\n" : "";
    }
}
