package rapgen.config.style;

import java.util.List;
import rapgen.config.printer.PaperSize;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;

/** Reads a style's {@code labels}, and holds them against its paper. */
final class LabelSheetReader {
    private static final List<String> KEYS =
            List.of("across", "down", "width", "height", "left", "top", "gap-across", "gap-down");
    private static final int MOST_EACH_WAY = 50;
    private static final double LEAST_SIDE = 5 * Style.MM;

    /** The sides of paper are whole points, and three labels of 70 mm must fit A4. */
    private static final double ROUNDING = 1;

    private final PaperSize paper;
    private final double paperWidth;
    private final double paperHeight;

    LabelSheetReader(PaperSize paper, Style.Orientation orientation) {
        boolean turned = orientation == Style.Orientation.LANDSCAPE;
        this.paper = paper;
        this.paperWidth = turned ? paper.height() : paper.width();
        this.paperHeight = turned ? paper.width() : paper.height();
    }

    /** Without {@code left} or {@code top}, the labels stand in the middle of the paper. */
    Style.LabelSheet read(Entry entry) {
        Section keys = entry.section(KEYS);
        int across = keys.required("across", LabelSheetReader::count).orElse(0);
        int down = keys.required("down", LabelSheetReader::count).orElse(0);
        double width = keys.required("width", LabelSheetReader::side).orElse(0.0);
        double height = keys.required("height", LabelSheetReader::side).orElse(0.0);
        double gapAcross = keys.optional("gap-across", Lengths::read).orElse(0.0);
        double gapDown = keys.optional("gap-down", Lengths::read).orElse(0.0);
        double left = keys.optional("left", Lengths::read)
                .orElse(Math.max(0, paperWidth - span(across, width, gapAcross)) / 2);
        double top =
                keys.optional("top", Lengths::read).orElse(Math.max(0, paperHeight - span(down, height, gapDown)) / 2);
        if (across * down * width * height == 0) {
            throw DefinitionException.alreadyNoted();
        }
        return new Style.LabelSheet(across, down, width, height, left, top, gapAcross, gapDown);
    }

    void requireFit(Style.LabelSheet sheet, Place place) {
        require(sheet.left() + span(sheet.across(), sheet.width(), sheet.gapAcross()), paperWidth, "across", place);
        require(sheet.top() + span(sheet.down(), sheet.height(), sheet.gapDown()), paperHeight, "down", place);
    }

    private void require(double needed, double there, String way, Place place) {
        if (needed > there + ROUNDING) {
            throw place.problem("the labels need " + Lengths.inMillimetres(needed) + " " + way + ", and " + paper
                    + " paper has " + Math.round(there / Style.MM) + " mm. Correct their measures, or \"paper\".");
        }
    }

    private static double span(int count, double side, double gap) {
        return count * side + (count - 1) * gap;
    }

    private static int count(Entry entry) {
        return entry.integer(1, MOST_EACH_WAY);
    }

    private static double side(Entry entry) {
        double side = Lengths.read(entry);
        if (side < LEAST_SIDE) {
            throw entry.problem("a label is at least 5 mm each way.");
        }
        return side;
    }
}
