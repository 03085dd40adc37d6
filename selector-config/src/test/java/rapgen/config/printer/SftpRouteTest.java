package rapgen.config.printer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SftpRouteTest {
    private static final String KEY =
            "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIIQC1RWAT7mngfrZ9zg8Yr43U50lbwYaUY6FpWDBPOIf";

    /** As ssh-keygen -l gives it. */
    private static final String FINGERPRINT = "SHA256:4mmuBZ/TFLf4OxOKaZXplPfsXhIfA8OWzjt8krLKOeI";

    private static Route route(String keys) {
        return requireNonNull(PrinterTable.parse("printers:\n  - {name: P, " + keys + "}")
                .first()
                .route());
    }

    @ParameterizedTest
    @CsvSource({
        "sftp://ann@bank/srv/in/, ann, 22, /srv/in",
        "sftp://ann@bank:2222/~/in, ann, 2222, in",
        "sftp://ann@example.org@[::1], ann@example.org, 22, .",
        "sftp://ann@bank/~/, ann, 22, .",
        "sftp://ann@bank/, ann, 22, /"
    })
    void a_path_counts_from_the_root_or_from_where_the_user_starts(String written, String user, int port, String path) {
        Destination.Sftp to = (Destination.Sftp) Destination.parse(written);

        assertThat(to.user()).isEqualTo(user);
        assertThat(to.port()).isEqualTo(port);
        assertThat(to.folder()).isEqualTo(path);
        assertThat(Destination.parse(to.toString())).isEqualTo(to);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {KEY, KEY + " root@bank", "[bank]:2222 " + KEY, FINGERPRINT, "256 " + FINGERPRINT + " (ED25519)"})
    void a_host_key_may_be_written_as_any_of_the_tools_of_openssh_shows_it(String written) {
        assertThat(route("to: 'sftp://ann@bank', key-env: K, host-key: '" + written + "'")
                        .signIn()
                        .hostKeys())
                .extracting(HostKey::fingerprint)
                .containsExactly(FINGERPRINT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        to: 'sftp://bank/in' | sftp://USER@HOST
        to: 'sftp://ann:sesame@bank/in' | password-file
        to: 'sftp://ann@bank/my%20files' | the character itself
        to: 'sftp://ann@bank', key-file: k | needs host-key
        to: 'sftp://ann@bank', key-file: k, host-key: [] | needs host-key
        to: 'sftp://ann@bank', host-key: 'PIN' | needs key-file
        to: 'sftp://ann@bank', host-key: 'PIN', password: sesame | password-file or password-env
        to: 'sftp://ann@bank', host-key: 'PIN', key-file: k, user: bo | stands in the destination
        to: 'sftp://ann@bank', key-file: k, host-key: 'SHA256:abc' | 43 characters
        to: 'sftp://ann@bank', key-file: k, host-key: 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIA' | cut short
        to: 'sftp://ann@bank', key-file: k, host-key: '--BEGIN OPENSSH PRIVATE KEY-- sesame' | a private one
        to: 'folder:out', host-key: 'PIN' | sftp:// destination only
        """)
    void a_fault_is_named_with_its_place_and_without_the_secret(String keys, String message) {
        assertThatThrownBy(() -> route(keys.replace("PIN", FINGERPRINT)))
                .hasMessageContainingAll("printers.yaml:2:", message)
                .hasMessageNotContaining("sesame");
    }

    @Test
    void text_for_sftp_is_that_of_a_file() {
        Route.Text text = route("to: 'sftp://ann@bank', key-env: K, host-key: '" + KEY + "'")
                .text();

        assertThat(text.lineEnd()).isEqualTo("\n");
        assertThat(text.formFeed()).isFalse();
    }
}
