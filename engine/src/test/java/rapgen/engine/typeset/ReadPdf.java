package rapgen.engine.typeset;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import rapgen.config.home.Home;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.engine.Desk;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.PageRange;
import rapgen.spool.typeset.Document;

/** A typeset PDF as PDFBox reads it back. */
record ReadPdf(byte[] bytes, List<Page> pages, List<String> bookmarks, List<String> warnings) {
    record Glyph(String text, int code, double left, double right, double baseline, double size, String font) {}

    /** Its glyphs are in the order in which they were drawn. */
    record Page(double width, double height, List<Glyph> glyphs) {
        /** From the top, each from the left, with | where there is a gap. */
        List<String> lines() {
            TreeMap<Long, List<Glyph>> lines = new TreeMap<>();
            glyphs.forEach(glyph -> lines.computeIfAbsent(Math.round(glyph.baseline() * 2), unused -> new ArrayList<>())
                    .add(glyph));
            return lines.values().stream().map(Page::line).toList();
        }

        private static String line(List<Glyph> glyphs) {
            glyphs.sort(Comparator.comparingDouble(Glyph::left));
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < glyphs.size(); at++) {
                boolean gap =
                        at > 0 && glyphs.get(at).left() - glyphs.get(at - 1).right() > 2;
                text.append(gap ? "|" : "").append(glyphs.get(at).text());
            }
            return text.toString().strip();
        }

        String drawn() {
            return glyphs.stream().map(Glyph::text).collect(joining());
        }

        /** The glyphs of the first place that has a text. */
        List<Glyph> find(String text) {
            int at = drawn().indexOf(text);
            assertThat(at).as("where %s is in %s", text, lines()).isNotNegative();
            return glyphs.subList(at, at + text.length());
        }
    }

    static Style style(Desk desk, String yaml) {
        return Home.at(desk.write("styles/own.yaml", yaml).folder()).styles().named("own");
    }

    static ReadPdf of(Desk desk, String report, Style style) {
        return desk.spooled(report, file -> of(file, style, PageRange.ALL));
    }

    static ReadPdf of(SpoolFile file, Style style, PageRange range) {
        Document document = new Document(file, style, PaperSize.A4);
        List<String> warnings = document.warnings();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            document.writePdf(List.of(), List.of(range), out);
            try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
                if (range.equals(PageRange.ALL)) {
                    assertThat((long) pdf.getNumberOfPages()).isEqualTo(Math.max(1, document.pages()));
                }
                List<String> bookmarks = new ArrayList<>();
                addBookmarks(pdf.getDocumentCatalog().getDocumentOutline(), "", bookmarks);
                return new ReadPdf(out.toByteArray(), pages(pdf), bookmarks, warnings);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addBookmarks(PDOutlineNode node, String indent, List<String> all) {
        if (node != null) {
            node.children().forEach(item -> {
                all.add(indent + item.getTitle());
                addBookmarks(item, indent + " ", all);
            });
        }
    }

    private static List<Page> pages(PDDocument pdf) throws IOException {
        List<Page> pages = new ArrayList<>();
        pdf.getPages()
                .forEach(page -> pages.add(new Page(
                        page.getMediaBox().getWidth(), page.getMediaBox().getHeight(), new ArrayList<>())));
        new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition at) {
                pages.get(getCurrentPageNo() - 1)
                        .glyphs()
                        .add(new Glyph(
                                at.getUnicode(),
                                at.getCharacterCodes()[0],
                                at.getX(),
                                at.getX() + at.getWidth(),
                                at.getY(),
                                at.getFontSize(),
                                at.getFont().getName().replaceFirst(".*\\+", "")));
            }
        }.getText(pdf);
        return pages;
    }

    /** Counted from 1. */
    Page page(int number) {
        return pages.get(number - 1);
    }

    BufferedImage picture(int number, int dotsPerInch) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            return new PDFRenderer(pdf).renderImageWithDPI(number - 1, dotsPerInch);
        }
    }

    /** No glyph touches another, or lies outside the style's margins. */
    ReadPdf assertClean(Style style) {
        Style.Page margins = style.page();
        for (Page page : pages) {
            List<Glyph> ink = page.glyphs().stream()
                    .filter(glyph -> !glyph.text().isBlank() && glyph.right() > glyph.left())
                    .sorted(Comparator.comparingDouble(Glyph::baseline))
                    .toList();
            for (int at = 0; at < ink.size(); at++) {
                Glyph glyph = ink.get(at);
                if (glyph.left() < margins.left() - 0.1
                        || glyph.right() > page.width() - margins.right() + 0.1
                        || glyph.baseline() - 0.7 * glyph.size() < margins.top()
                        || glyph.baseline() > page.height() - margins.bottom()) {
                    fail("%s is outside the margins of page %d: %s", glyph, pages.indexOf(page) + 1, page.lines());
                }
                for (int below = at + 1;
                        below < ink.size() && ink.get(below).baseline() < glyph.baseline() + 25;
                        below++) {
                    Glyph other = ink.get(below);
                    if (other.baseline() - 0.7 * other.size() < glyph.baseline() + 0.2 * glyph.size()
                            && Math.min(glyph.right(), other.right()) - Math.max(glyph.left(), other.left()) > 0.1) {
                        fail("%s overlaps %s on page %d: %s", glyph, other, pages.indexOf(page) + 1, page.lines());
                    }
                }
            }
        }
        return this;
    }
}
