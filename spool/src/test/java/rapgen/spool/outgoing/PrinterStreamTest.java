package rapgen.spool.outgoing;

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
                .containsExactly(0x91, '?', '?', '|', '\r', '\f', 'b', '\r', '\f');
    }

    private static String sent(String text, String lineEnd, boolean formFeed, boolean forDevice) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrinterStream stream = new PrinterStream(out, new Route.Text(UTF_8, lineEnd, formFeed), true, forDevice);
        stream.write(text.getBytes(UTF_8));
        stream.finish();
        return out.toString(UTF_8);
    }

    @Test
    void a_device_is_not_fed_past_the_last_line_of_a_page_so_a_full_one_gives_no_blank() throws IOException {
        assertThat(sent("a\nb\n\fc\n\n", "\r\n", true, true)).isEqualTo("a\r\nb\r\fc\r\n\r\f");
        assertThat(sent("a\nb\n\fc\n", "\n", false, true)).isEqualTo("a\nb\r\fc\n");
        assertThat(sent("a\nb\n\fc\n", "\r", true, true)).isEqualTo("a\rb\fc\f");
    }

    @Test
    void a_file_keeps_the_end_of_every_line() throws IOException {
        assertThat(sent("a\n\fb\n", "\r\n", true, false)).isEqualTo("a\r\n\fb\r\n\f");
    }
}
