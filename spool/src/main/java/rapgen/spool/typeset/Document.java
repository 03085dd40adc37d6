package rapgen.spool.typeset;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.drawing.UnsetCharacters;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.PageSink;
import rapgen.spool.pdf.PagePicture;
import rapgen.spool.pdf.PdfPages;
import rapgen.text.Glyphs;

/**
 * A spool file, or a part of one, set in a style. Its rows are read three times: to size the columns, to count the pages,
 * and to draw them. The first two are done when it is made, and no more than a page is ever held in memory.
 */
public final class Document {
    private static final PageRange NO_PAGE = new PageRange(Long.MAX_VALUE, Long.MAX_VALUE);

    private final SpoolFile file;
    private final Style style;
    private final UnsetCharacters unset = new UnsetCharacters();
    private final Theme theme;
    private final Paragraphs paragraphs;
    private final TableSurvey survey;
    private final PageDesign design;
    private final Furniture furniture;
    private final PageNumbers numbers = new PageNumbers();
    private final long pages;

    private record Counter(LongConsumer reached) implements PageTarget {
        @Override
        public void reach(long page) {
            reached.accept(page);
        }

        @Override
        public Canvas start(long page) {
            throw new IllegalStateException("no page was asked for");
        }

        @Override
        public void end() {}
    }

    public Document(SpoolFile file, Style style, PaperSize paper) {
        this(file, style, paper, page -> {});
    }

    /** @param reached is told of each page that is counted, and of page 0 while the columns are sized; it may throw to stop both */
    public Document(SpoolFile file, Style style, PaperSize paper, LongConsumer reached) {
        this.file = file;
        this.style = style;
        this.theme = new Theme(style, unset);
        this.paragraphs = new Paragraphs(file.layout().language());
        this.survey = new TableSurvey(file, theme, () -> reached.accept(0));
        this.design = PageDesign.of(file.layout(), survey, style, paper, theme);
        this.furniture = new Furniture(file.layout(), style, design.area(), theme, paragraphs);
        try {
            this.pages = layOut(NO_PAGE, new Counter(reached));
        } catch (IOException e) {
            throw new IllegalStateException("counting writes nothing", e);
        }
    }

    public long pages() {
        return pages;
    }

    /** What the PDF cannot show as it is. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(unset.warnings(
                "Add a font that has them to the style's \"fallbacks\".", "The format html shows it rightly."));
        warnings.addAll(furniture.warnings());
        return warnings;
    }

    /**
     * @param banner the lines of a page that comes first; with none there is no such page
     * @param copies the pages of each copy
     */
    public void writePdf(List<String> banner, List<PageRange> copies, OutputStream out) throws IOException {
        PageArea area = design.area();
        PdfPages pdf = new PdfPages(out, area.paperWidth(), area.paperHeight());
        if (!banner.isEmpty()) {
            drawBanner(banner, pdf.startPage());
            pdf.endPage();
        }
        for (PageRange range : copies) {
            layOut(range, new PageTarget() {
                @Override
                public Canvas start(long page) {
                    return pdf.startPage();
                }

                @Override
                public void bookmark(Block.Bookmark bookmark, double top) throws IOException {
                    pdf.bookmark(bookmark.level(), bookmark.title(), top);
                }

                @Override
                public void end() throws IOException {
                    pdf.endPage();
                }
            });
        }
        pdf.finish(file.layout());
    }

    /** The text of some pages, line by line. */
    public void print(PageRange range, PageSink sink) throws IOException {
        layOut(range, new PageText(sink));
    }

    /** One page as a PNG. */
    public byte[] picture(long page, int dotsPerInch) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        writePdf(List.of(), List.of(new PageRange(page, page)), pdf);
        return PagePicture.of(pdf.toByteArray(), dotsPerInch);
    }

    private long layOut(PageRange range, PageTarget target) throws IOException {
        if (file.layout().rules().labels().across() > 0) {
            return new LabelPages(file, style, design.area(), theme, paragraphs).layOut(range, target);
        }
        PageBreaker breaker = new PageBreaker(design.area(), furniture, numbers, range, target);
        new Composer(file, survey, design, theme, paragraphs, breaker).run();
        return breaker.finish();
    }

    private void drawBanner(List<String> lines, Canvas canvas) {
        TextStyle look = theme.strong.sized(14);
        double baseline = design.area().top();
        for (String line : lines) {
            baseline += look.leading();
            canvas.text(
                    look.shortened(Glyphs.printable(line), design.area().width()),
                    design.area().left(),
                    baseline,
                    Canvas.Align.LEFT,
                    look);
        }
    }
}
