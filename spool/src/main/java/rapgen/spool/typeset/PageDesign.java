package rapgen.spool.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.config.style.StyleFile;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.PageRules;
import rapgen.spool.pdf.Artwork;

/**
 * Which way up the paper is, and where the columns stand on it.
 *
 * @param grids by table, and then by band
 */
record PageDesign(PageArea area, List<List<Grid>> grids) {
    /** The sizes that rows may have, by the style's. Type is made a little smaller before the paper is turned. */
    private static final List<Double> EASY = List.of(1.0, 0.95, 0.9);

    private static final List<Double> SMALL = List.of(0.85, 0.8, 0.75);

    static PageDesign of(Layout layout, TableSurvey survey, Style style, PaperSize paper, Theme theme) {
        List<Tracks> tables = IntStream.range(0, layout.tables().size())
                .mapToObj(table -> new Tracks(layout.tables().get(table), survey.widths(table), theme))
                .toList();
        double fair = tables.stream()
                .mapToDouble(tracks -> tracks.need(Tracks.Track::fair, Grid.FAIR_GAP))
                .max()
                .orElse(0);
        boolean addressed = !layout.extras().address().isEmpty();
        boolean needsWidth = fair * theme.em() * EASY.get(EASY.size() - 1)
                > PageArea.of(style, paper, false, addressed).width();
        PageArea area = PageArea.of(style, paper, isLandscape(style, needsWidth && !addressed), addressed);
        List<List<Grid>> grids = new ArrayList<>();
        for (int table = 0; table < tables.size(); table++) {
            Tracks tracks = tables.get(table);
            double size = theme.em() * scale(tracks, area.width() / theme.em());
            int keys = table == 0 && layout.rules().keyColumns() != PageRules.NONE
                    ? layout.rules().keyColumns()
                    : 1;
            List<Grid> bands = new ArrayList<>();
            for (List<Integer> band : tracks.bands(keys, area.width() / size, Grid.LEAST_GAP)) {
                bands.add(new Grid(layout.tables().get(table), tracks, band, area.width(), size, theme));
            }
            grids.add(bands);
        }
        return new PageDesign(area, grids);
    }

    private static boolean isLandscape(Style style, boolean wanted) {
        StyleFile stationery = style.stationery().first() != null
                ? style.stationery().first()
                : style.stationery().rest();
        if (style.page().orientation() != Style.Orientation.AUTO) {
            return style.page().orientation() == Style.Orientation.LANDSCAPE;
        }
        return stationery == null
                ? wanted
                : Artwork.of(stationery).width() > Artwork.of(stationery).height();
    }

    /** The largest type in which the table is fair, or else in which it fits at all. In bands it can be larger again. */
    private static double scale(Tracks tracks, double ems) {
        double fair = tracks.need(Tracks.Track::fair, Grid.FAIR_GAP);
        double least = tracks.need(Tracks.Track::least, Grid.LEAST_GAP);
        return EASY.stream()
                .filter(scale -> fair * scale <= ems)
                .findFirst()
                .or(() -> SMALL.stream().filter(scale -> least * scale <= ems).findFirst())
                .orElse(SMALL.get(0));
    }
}
