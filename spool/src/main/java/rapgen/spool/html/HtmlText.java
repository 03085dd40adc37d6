package rapgen.spool.html;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.UnpagedText;

/** Sets headings, closings and letters: each line as a paragraph, with its emphasis and its pieces side by side. */
record HtmlText(Medium medium) {

    /** Blank lines become room above the line after them. */
    String paragraphs(UnpagedText text) {
        StringBuilder html = new StringBuilder();
        boolean gap = false;
        for (UnpagedText.Line line : text.lines()) {
            if (line.isBlank()) {
                gap = !html.isEmpty();
                continue;
            }
            List<String> pieces = line.pieces().stream().map(this::piece).toList();
            String looks = gap ? "text gap" : "text";
            html.append(
                    pieces.size() == 1
                            ? "<p" + medium.look(looks) + ">" + pieces.get(0) + "</p>\n"
                            : medium.spread(pieces, looks));
            gap = false;
        }
        return html.toString();
    }

    /** For a table's cell. One line without fills needs no paragraph. */
    String inCell(UnpagedText text) {
        return text.lines().size() == 1 && text.lines().get(0).pieces().size() == 1
                ? piece(text.lines().get(0).pieces().get(0)).strip()
                : paragraphs(text);
    }

    private String piece(List<UnpagedText.Run> runs) {
        return runs.stream().map(this::run).collect(joining());
    }

    private String run(UnpagedText.Run run) {
        if (run.code() != null) {
            return medium.code(run.code(), run.text());
        }
        String html = run.cell() == UnpagedText.OWN ? Medium.escaped(run.text()) : Medium.isolated(run.text());
        Format padded = run.padded();
        if (padded != null) {
            html = "<span"
                    + medium.look(
                            padded.type() == ValueType.NUMBER ? "padded right" : "padded",
                            "min-width:" + padded.width() * 6 / 10.0 + "em;max-width:100%")
                    + ">" + html + "</span>";
        }
        return run.emphasis().isEmpty()
                ? html
                : "<span"
                        + medium.look(run.emphasis().stream()
                                .sorted()
                                .map(emphasis -> emphasis.name().toLowerCase(Locale.ROOT))
                                .collect(joining(" ")))
                        + ">" + html + "</span>";
    }
}
