package rapgen.config.printer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrinterTableTest {
    private static Route route(String keys) {
        return requireNonNull(PrinterTable.parse("printers:\n  - {name: P, " + keys + "}")
                .first()
                .route());
    }

    @ParameterizedTest
    @CsvSource({
        "socket://hall,socket://hall:9100",
        "lpd://hall/raw,lpd://hall:515/raw",
        "ipps://hall,ipps://hall:631/ipp/print",
        "ipp://[::1]:8631/printers/a,ipp://[::1]:8631/printers/a"
    })
    void a_destination_gets_the_usual_port_of_its_protocol(String written, String meant) {
        assertThat(route("to: '" + written + "'").to()).hasToString(meant);
    }

    @Test
    void raw_text_has_crlf_and_a_last_form_feed_but_a_file_has_neither() {
        assertThat(route("to: 'socket://hall'").text()).isEqualTo(new Route.Text(UTF_8, "\r\n", true));
        assertThat(route("to: 'folder:out'").text()).isEqualTo(new Route.Text(UTF_8, "\n", false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        to: 'http://hall' | starts with socket://
        to: 'lpd://hall' | name the daemon's queue
        to: 'socket://hall:70000' | 1 to 65535
        to: 'mailto:a@b.org;c@d.org' | not a mail address
        to: 'socket://hall', encoding: UTF-16 | control codes
        to: 'socket://hall', format: [pdf, csv] | only mail
        to: 'socket://hall', fallback: P | another printer
        to: 'folder:out', file-name: '../{id}' | without /
        to: 'folder:out', file-name: '{titel}' | Did you mean "title"
        to: 'ipp://hall', certificate: 12 | ipps://
        """)
    void a_fault_is_named_with_its_place(String keys, String message) {
        assertThatThrownBy(() -> route(keys))
                .hasMessageContaining("printers.yaml:2:")
                .hasMessageContaining(message);
    }

    @Test
    void a_password_in_a_destination_is_refused_and_not_repeated() {
        assertThatThrownBy(() -> route("to: 'ipp://ann:sesame@hall/ipp/print'"))
                .hasMessageContaining("no user or password")
                .hasMessageNotContaining("sesame");
    }
}
