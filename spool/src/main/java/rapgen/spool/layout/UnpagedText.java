package rapgen.spool.layout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.Language;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Emphasis;
import rapgen.definition.format.Format;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** A caption with its values filled in, for a format that has no pages. No value is cut. */
public record UnpagedText(List<Line> lines) {
    public static final UnpagedText NONE = new UnpagedText(List.of());

    /** The {@code cell} of a run that is the definition's own text. */
    public static final int OWN = -1;

    /** @param pieces what stands before, between and after its fills */
    public record Line(List<List<Run>> pieces) {
        public boolean isBlank() {
            return pieces.stream()
                    .flatMap(List::stream)
                    .allMatch(run -> run.text().isBlank());
        }

        /** Its pieces that have any text, without their emphasis. */
        public List<String> plain() {
            return pieces.stream()
                    .map(piece -> piece.stream()
                            .filter(run -> run.code() != Barcode.QR)
                            .map(Run::text)
                            .collect(joining())
                            .strip())
                    .filter(text -> !text.isEmpty())
                    .toList();
        }
    }

    /**
     * A stretch of one kind.
     *
     * @param padded the format whose width it is to take
     * @param code if it is to be drawn as one; its text may then hold any character
     */
    public record Run(
            String text,
            Set<Emphasis> emphasis,
            int cell,
            @Nullable Format padded,
            @Nullable Barcode code) {}

    /** A line that is blank only because its places are empty is left out. */
    public static UnpagedText of(Caption caption, List<RowShape.Cell> cells, Values values, Language language) {
        if (caption.isEmpty()) {
            return NONE;
        }
        Filler filler = new Filler(cells, values, new ValuePrinter(language));
        withoutPageNumbers(caption.parts(), language).forEach(filler::add);
        filler.endLine();
        return new UnpagedText(List.copyOf(filler.lines));
    }

    /** Takes out "Page 1" and "page 1 of 2", with the comma before them. A number that other words lead up to stays. */
    private static List<Caption.Part> withoutPageNumbers(List<Caption.Part> parts, Language language) {
        List<Caption.Part> kept = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at) instanceof Caption.Literal words && isPage(parts, at + 1)) {
                Matcher page = Pattern.compile("(?iu)[ ,;·|–-]*(?<!\\p{L})"
                                + Pattern.quote(language.text(Language.Phrase.PAGE)) + ":? *$")
                        .matcher(words.text());
                if (page.find()) {
                    boolean counted = isPage(parts, at + 3)
                            && parts.get(at + 2) instanceof Caption.Literal of
                            && !of.text().contains("\n");
                    kept.add(new Caption.Literal(words.text().substring(0, page.start())));
                    at += counted ? 3 : 1;
                    continue;
                }
            }
            kept.add(parts.get(at));
        }
        return kept;
    }

    private static boolean isPage(List<Caption.Part> parts, int at) {
        return at < parts.size() && parts.get(at) instanceof Caption.Page;
    }

    private static final class Filler {
        private final List<RowShape.Cell> cells;
        private final Values values;
        private final ValuePrinter printer;
        private final List<Line> lines = new ArrayList<>();
        private final List<List<Run>> pieces = new ArrayList<>();
        private final List<Run> runs = new ArrayList<>();
        private final Set<Emphasis> emphasis = EnumSet.noneOf(Emphasis.class);
        private boolean hasPlace;

        Filler(List<RowShape.Cell> cells, Values values, ValuePrinter printer) {
            this.cells = cells;
            this.values = values;
            this.printer = printer;
        }

        void add(Caption.Part part) {
            if (part instanceof Caption.Literal literal) {
                String[] texts = literal.text().split("\n", -1);
                for (int i = 0; i < texts.length; i++) {
                    if (i > 0) {
                        endLine();
                    }
                    run(Glyphs.printable(texts[i]), OWN, null, null);
                }
            } else if (part instanceof Caption.Value place) {
                String text = Glyphs.printable(printer.text(
                                values,
                                place.cell(),
                                cells.get(place.cell()).format().decimals(),
                                place.format()))
                        .stripTrailing();
                run(text.isEmpty() ? place.blank() : text, place.cell(), place.padded() ? place.format() : null, null);
            } else if (part instanceof Caption.Code code) {
                run(cells.get(code.cell()).exact(values, code.cell()), code.cell(), null, code.kind());
            } else if (part instanceof Caption.Mark mark) {
                if (!emphasis.remove(mark.emphasis())) {
                    emphasis.add(mark.emphasis());
                }
            } else if (part instanceof Caption.Page) {
                run("1", OWN, null, null);
            } else {
                endPiece();
            }
        }

        void endLine() {
            endPiece();
            Line line = new Line(List.copyOf(pieces));
            if (!(hasPlace && line.isBlank())) {
                lines.add(line);
            }
            pieces.clear();
            emphasis.clear();
            hasPlace = false;
        }

        private void endPiece() {
            pieces.add(List.copyOf(runs));
            runs.clear();
        }

        private void run(String text, int cell, @Nullable Format padded, @Nullable Barcode code) {
            hasPlace |= cell != OWN;
            if (!text.isEmpty() || padded != null) {
                runs.add(new Run(text, Set.copyOf(emphasis), cell, padded, code));
            }
        }
    }
}
