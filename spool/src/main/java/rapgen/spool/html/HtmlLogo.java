package rapgen.spool.html;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Optional;
import rapgen.config.style.Style;
import rapgen.problem.RunFailure;

/** A style's logo, read whole. Its height is in CSS pixels. */
public record HtmlLogo(ByteBuffer bytes, String mediaType, long height) {
    private static final double PIXELS_IN_POINT = 96.0 / 72;
    private static final byte FIRST_OF_PNG = (byte) 0x89;

    static Optional<HtmlLogo> of(Style style) {
        Style.Logo logo = style.logo();
        if (logo == null) {
            return Optional.empty();
        }
        try {
            byte[] bytes = Files.readAllBytes(logo.file().path());
            return Optional.of(new HtmlLogo(
                    ByteBuffer.wrap(bytes),
                    bytes.length > 0 && bytes[0] == FIRST_OF_PNG ? "image/png" : "image/jpeg",
                    Math.round(logo.height() * PIXELS_IN_POINT)));
        } catch (IOException e) {
            throw RunFailure.of("cannot read the logo " + logo.file().name() + " of style " + style.name(), e);
        }
    }
}
