package rapgen.spool.pdf;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import rapgen.spool.drawing.ParsedFiles;

/** Makes artwork of a PNG or a JPEG. */
final class PictureImport {
    /** An A4 page at 300 dots to the inch has 8.7 million. */
    private static final long MOST_PIXELS = 9_000_000;

    private PictureImport() {}

    static Artwork read(byte[] bytes) throws IOException {
        boolean jpeg = bytes[0] == (byte) 0xFF;
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(jpeg ? "jpeg" : "png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if ((long) width * height > MOST_PIXELS) {
                throw new ParsedFiles.Unfit("it has " + width + " by " + height
                        + " pixels, and a picture may have 9 million. Scale it down.");
            }
            String entries = "/Type/XObject/Subtype/Image/Width " + width + "/Height " + height + "/BitsPerComponent 8";
            return new Artwork(
                    width, height, false, jpeg ? jpeg(reader, bytes, entries) : png(reader.read(0), entries));
        } finally {
            reader.dispose();
        }
    }

    /** A PDF holds a JPEG as it is. It is decoded only to see that it is whole. */
    private static List<Artwork.Piece> jpeg(ImageReader reader, byte[] bytes, String entries) throws IOException {
        List<String> faults = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> faults.add(warning));
        int channels = reader.readRaster(0, null).getNumBands();
        if (faults.stream().anyMatch(fault -> fault.matches("(?is).*(truncated|premature).*"))) {
            throw new ParsedFiles.Unfit("it is cut short. Save it again.");
        }
        if (channels != 1 && channels != 3) {
            throw new ParsedFiles.Unfit("its colours are CMYK. Save it with RGB colours.");
        }
        return List.of(new Artwork.Piece(
                entries + "/ColorSpace/Device" + (channels == 1 ? "Gray" : "RGB") + "/Filter/DCTDecode", bytes));
    }

    private static List<Artwork.Piece> png(BufferedImage image, String entries) throws IOException {
        ColorModel model = image.getColorModel();
        // Java takes grey as linear light, and would make it paler on the way to RGB.
        boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        ByteArrayOutputStream colors = new ByteArrayOutputStream();
        ByteArrayOutputStream opacity = new ByteArrayOutputStream();
        int width = image.getWidth();
        int[] pixels = new int[width];
        byte[] colorRow = new byte[width * 3];
        byte[] opacityRow = new byte[width];
        try (OutputStream toColors = new DeflaterOutputStream(colors);
                OutputStream toOpacity = new DeflaterOutputStream(opacity)) {
            for (int y = 0; y < image.getHeight(); y++) {
                image.getRGB(0, y, width, 1, pixels, 0, width);
                for (int x = 0; x < width; x++) {
                    int color = grey
                            ? (image.getRaster().getSample(x, y, 0) >> (model.getComponentSize(0) - 8)) * 0x010101
                            : pixels[x];
                    colorRow[3 * x] = (byte) (color >> 16);
                    colorRow[3 * x + 1] = (byte) (color >> 8);
                    colorRow[3 * x + 2] = (byte) color;
                    opacityRow[x] = (byte) (pixels[x] >> 24);
                }
                toColors.write(colorRow);
                toOpacity.write(opacityRow);
            }
        }
        String packed = entries + "/Filter/FlateDecode/ColorSpace/Device";
        return model.hasAlpha()
                ? List.of(
                        new Artwork.Piece(packed + "RGB/SMask" + Artwork.reference(1), colors.toByteArray()),
                        new Artwork.Piece(packed + "Gray", opacity.toByteArray()))
                : List.of(new Artwork.Piece(packed + "RGB", colors.toByteArray()));
    }
}
