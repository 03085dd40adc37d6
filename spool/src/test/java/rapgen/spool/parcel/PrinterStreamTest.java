package rapgen.spool.parcel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rapgen.config.printer.Route;

class PrinterStreamTest {
    private static byte[] sent(String text, Charset encoding, boolean paged) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrinterStream stream = new PrinterStream(out, new Route.Text(encoding, "\r\n", true), paged, true);
        stream.write(text.getBytes(UTF_8));
        stream.finish();
        return out.toByteArray();
    }

    @Property(tries = 200, seed = "5")
    void data_gives_a_device_no_control_code_in_any_encoding(@ForAll String data, @ForAll @IntRange(max = 3) int choice)
            throws IOException {
        Charset encoding = Charset.forName(
                List.of("UTF-8", "ISO-8859-1", "IBM850", "IBM037").get(choice));

        assertThat(new String(sent("\033E\f\u009b" + data.replace("\n", "") + "\n", encoding, false), encoding))
                .matches("\\P{Cc}*\r\n");
    }

    @Test
    void a_character_that_the_encoding_lacks_keeps_its_columns() throws IOException {
        assertThat(sent("æ漢|\n\fb\n", Charset.forName("IBM850"), true))
                .containsExactly(0x91, '?', '?', '|', '\r', '\n', '\f', 'b', '\r', '\n', '\f');
    }
}
