package rapgen.spool.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import rapgen.bytes.Bytes;
import rapgen.spool.drawing.TrueType;
import rapgen.spool.drawing.UnsetCharacters;
import rapgen.spool.layout.Layout;
import rapgen.spool.page.PageSink;
import rapgen.text.Glyphs;

/** Draws the lines of a plain PDF, and writes each page when the next one starts. */
final class LinePrinter implements PageSink {
    private static final byte[] LINE_START = "T*[(".getBytes(UTF_8);
    private static final byte[] LINE_END = ")]TJ\n".getBytes(UTF_8);

    private final PdfObjects pdf;
    private final Sheet sheet;
    private final PageContents pages;
    private final Outline outline;
    private final Weight regular;
    private final Weight heavy;
    private final String pageStart;
    private final Bytes content = new Bytes(32 << 10);
    private final List<Bookmark> bookmarks = new ArrayList<>();
    private int page;
    private int line;
    private boolean inBold;

    private record Bookmark(int level, String title) {}

    private record Weight(TrueType face, EmbeddedFont font, String name, String choice) {
        Weight(TrueType face, String name, Sheet sheet) {
            this(
                    face,
                    new EmbeddedFont(face, Monospace.ADVANCE),
                    name,
                    String.format(Locale.ROOT, "%s %.3f Tf\n", name, sheet.size()));
        }
    }

    LinePrinter(PdfObjects pdf, Sheet sheet) {
        this.pdf = pdf;
        this.sheet = sheet;
        this.pages = new PageContents(pdf);
        this.outline = new Outline(pdf);
        this.regular = new Weight(Monospace.REGULAR, "/R", sheet);
        this.heavy = new Weight(Monospace.BOLD, "/B", sheet);
        this.pageStart = String.format(
                        Locale.ROOT,
                        "BT %.3f TL %.3f %.3f Td ",
                        sheet.leading(),
                        sheet.left(),
                        sheet.top(0) + sheet.leading() - sheet.size())
                + regular.choice();
    }

    @Override
    public boolean wantsBookmarks() {
        return true;
    }

    @Override
    public void bookmark(int level, String title) {
        bookmarks.add(new Bookmark(level, title));
    }

    @Override
    public void line(byte[] bytes, int from, int to, boolean firstOnPage, boolean bold) throws IOException {
        if (firstOnPage) {
            endPage();
            startPage();
        }
        if (from < to && !bookmarks.isEmpty()) {
            for (Bookmark bookmark : bookmarks) {
                outline.add(bookmark.level(), bookmark.title(), page, sheet.top(line));
            }
            bookmarks.clear();
        }
        Weight weight = bold ? heavy : regular;
        if (bold != inBold) {
            content.add(weight.choice());
            inBold = bold;
        }
        content.add(LINE_START);
        if (Glyphs.isPlainAscii(bytes, from, to)) {
            for (int at = from; at < to; at++) {
                weight.font().add(bytes[at], content);
            }
        } else {
            for (int point : PageSurvey.characters(bytes, from, to)) {
                character(point, weight);
            }
        }
        content.add(LINE_END);
        line++;
    }

    /** Keeps the columns of the text: a wide character takes two, and an accent is drawn over the one before. */
    private void character(int point, Weight weight) {
        int width = Glyphs.width(point);
        if (width == 0) {
            content.add(")" + Monospace.ADVANCE + "(");
        }
        weight.font().add(Monospace.has(weight.face(), point) ? point : UnsetCharacters.MARK, content);
        if (width == 2) {
            weight.font().add(' ', content);
        }
    }

    private void startPage() {
        page = pdf.reserve();
        line = 0;
        inBold = false;
        content.clear().add(pageStart);
    }

    private void endPage() throws IOException {
        if (page != 0) {
            content.add("ET");
            pages.add(page, content);
        }
    }

    void finish(Layout layout) throws IOException {
        if (page == 0) {
            // A PDF cannot be without a page.
            startPage();
        }
        endPage();
        StringBuilder fonts = new StringBuilder();
        for (Weight weight : List.of(regular, heavy)) {
            fonts.append(weight.name() + " " + PdfObjects.ref(weight.font().write(pdf)));
        }
        int root = pages.finish(
                "/MediaBox[0 0 " + sheet.width() + " " + sheet.height() + "]/Resources<</Font<<" + fonts + ">>>>");
        pdf.finish(outline.finish(), root, layout);
    }
}
