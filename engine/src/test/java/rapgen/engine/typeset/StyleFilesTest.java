package rapgen.engine.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;
import rapgen.spool.drawing.TrueType;
import rapgen.spool.pdf.StyleCheck;

/** A style's logo, stationery and fonts. */
class StyleFilesTest {
    private Desk desk;

    @BeforeEach
    void twoPages(@TempDir Path folder) {
        desk = new Desk(folder).csv("DA", "name 20", "", "name\n" + "Eve\n".repeat(60));
    }

    private ReadPdf pdf(String style) {
        return ReadPdf.of(desk, "columns: [name]", ReadPdf.style(desk, style));
    }

    private List<String> problems(String style, byte[] file) {
        desk.write("styles/file", file);
        return StyleCheck.problems(ReadPdf.style(desk, style));
    }

    /** Its left half has the colour. */
    private static byte[] picture(String format, int type, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, type);
        Graphics2D pen = image.createGraphics();
        pen.setColor(new Color(0x606060));
        pen.fillRect(0, 0, width / 2, height);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    private static byte[] font(String name) throws IOException {
        try (InputStream in = TrueType.class.getResourceAsStream(name + ".ttf")) {
            return in.readAllBytes();
        }
    }

    /** A sheet with a word on it, and a square in the corner where its own coordinates start. */
    private static byte[] sheet(String word, Color color, int turned, Consumer<PDDocument> change) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PDPage page = new PDPage(turned % 180 == 0 ? PDRectangle.A4 : new PDRectangle(842, 595));
            page.setRotation(turned);
            pdf.addPage(page);
            try (PDPageContentStream out = new PDPageContentStream(pdf, page)) {
                out.setNonStrokingColor(color);
                out.addRect(0, 0, 20, 20);
                out.fill();
                out.beginText();
                out.setFont(PDType0Font.load(pdf, TrueType.class.getResourceAsStream("DejaVuSansMono.ttf")), 9);
                out.newLineAtOffset(30, 8);
                out.showText(word);
                out.endText();
            }
            change.accept(pdf);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }

    @ParameterizedTest
    @CsvSource({"png, 2, ffffff", "png, 1, 000000", "png, 10, 000000", "jpeg, 1, 000000", "jpeg, 10, 000000"})
    void the_logo_is_at_the_top_right_of_the_first_page(String format, int type, String rightHalf) throws IOException {
        desk.write("styles/logo", picture(format, type, 160, 80));

        ReadPdf pdf = pdf("logo: {file: logo, height: 40pt}\nmargins: 50pt");

        BufferedImage first = pdf.picture(1, 72);
        assertThat(first.getRGB(595 - 50 - 60, 70) & 0xFFFFFF).isEqualTo(0x606060);
        assertThat(first.getRGB(595 - 50 - 20, 70) & 0xFFFFFF).isEqualTo(Integer.parseInt(rightHalf, 16));
        assertThat(pdf.picture(2, 72).getRGB(595 - 50 - 60, 70) & 0xFFFFFF).isEqualTo(0xFFFFFF);
    }

    @ParameterizedTest
    @CsvSource({"0, 5, 836", "90, 5, 5", "180, 590, 5", "270, 590, 836"})
    void stationery_lies_behind_the_pages_as_a_reader_shows_it(int turned, int x, int y) throws IOException {
        desk.write("styles/first.pdf", sheet("First", Color.RED, turned, pdf -> {}));
        desk.write("styles/rest.pdf", sheet("Rest", Color.BLUE, 0, pdf -> {}));

        ReadPdf pdf = pdf("stationery: {first: first.pdf, rest: rest.pdf}");

        assertThat(pdf.picture(1, 72).getRGB(x, y)).isEqualTo(Color.RED.getRGB());
        assertThat(pdf.picture(2, 72).getRGB(5, 836)).isEqualTo(Color.BLUE.getRGB());
        assertThat(pdf.page(1).drawn()).contains("First", "Eve").doesNotContain("Rest");
    }

    @Test
    void a_character_comes_from_the_first_font_that_has_it() throws IOException {
        desk.csv("DA", "name 20", "", "name\nEve ა\n");
        desk.write("styles/mono.ttf", font("DejaVuSansMono"));

        assertThat(pdf("font: {regular: mono.ttf}").page(1).find("Eve ა"))
                .allMatch(glyph -> glyph.font().equals("DejaVuSansMono"));
        assertThat(pdf("font: {fallbacks: [mono.ttf]}").page(1).find("Eve ა"))
                .extracting(ReadPdf.Glyph::font)
                .startsWith("SourceSansPro-Regular")
                .endsWith("DejaVuSansMono");
    }

    @Test
    void a_file_that_cannot_be_used_is_refused_with_its_cause() throws IOException {
        byte[] jpeg = picture("jpeg", 1, 800, 800);
        byte[] encrypted = sheet("x", Color.RED, 0, pdf -> {
            try {
                pdf.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
        });

        assertThat(problems("logo: file", "GIF89a".getBytes()).get(0)).contains("file", "not a PNG, a JPEG");
        assertThat(problems("logo: file", picture("png", 12, 4000, 3000)).get(0))
                .contains("4000 by 3000 pixels");
        assertThat(problems("logo: file", Arrays.copyOf(jpeg, jpeg.length / 2)).get(0))
                .contains("cut short");
        assertThat(problems("logo: file", sheet("x", Color.RED, 0, pdf -> {})).get(0))
                .contains("is a PDF");
        assertThat(problems("stationery: {first: file}", encrypted).get(0)).contains("encrypted");
        assertThat(problems("font: {regular: file}", "OTTO....".getBytes()).get(0))
                .contains("PostScript outlines");
        assertThat(problems("font: {regular: file}", Arrays.copyOf(font("DejaVuSans"), 9000))
                        .get(0))
                .contains("damaged");
    }

    @ParameterizedTest
    @CsvSource({"9, 8", "50, 48"})
    void stationery_that_unpacks_to_a_huge_size_is_refused(int megabytes, int limit) throws IOException {
        byte[] bomb = sheet("x", Color.RED, 0, pdf -> {
            PDStream stream = new PDStream(pdf);
            try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
                out.write(new byte[megabytes << 20]);
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
            pdf.getPage(0).setContents(stream);
        });

        assertThat(problems("stationery: {first: file}", bomb).get(0))
                .contains("unpacks to more than " + limit + " MB");
    }

    @Test
    void a_damaged_file_is_refused_or_else_gives_a_whole_document() throws IOException {
        Random random = new Random(19);
        List<String> styles = List.of("logo: file", "stationery: {first: file}", "font: {regular: file}");
        List<byte[]> files =
                List.of(picture("png", 2, 40, 40), sheet("x", Color.RED, 0, pdf -> {}), font("SourceSansPro-Regular"));
        int refused = 0;
        for (int round = 0; round < 45; round++) {
            byte[] file = Arrays.copyOf(files.get(round % 3), files.get(round % 3).length + round);
            for (int damage = 0; damage < 4; damage++) {
                file[random.nextInt(Math.min(file.length, random.nextBoolean() ? 400 : file.length))] ^= 0x55;
            }
            String style = styles.get(round % 3);
            if (problems(style, file).isEmpty()) {
                assertThat(pdf(style).pages()).isNotEmpty();
            } else {
                refused++;
            }
        }
        assertThat(refused).isBetween(5, 44);
    }
}
