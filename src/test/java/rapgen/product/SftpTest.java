package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SftpTest {
    private static PrintingServer shop;
    private static OpenSsh ssh;
    private static Path key;

    @BeforeAll
    static void open() throws IOException {
        shop = PrintingServer.shared();
        ssh = new OpenSsh();
        key = ssh.authorizedKey("usual", "-t", "ed25519");
        shop.home.write("sftp/right", "sesame\n").write("sftp/wrong", "barley\n");
    }

    @AfterAll
    static void close() throws IOException {
        shop.tidy();
        ssh.close();
    }

    private static void printer(String name, String path, String hostKey, String keys) {
        shop.printers("name: %s, to: 'sftp://%s@127.0.0.1:%d%s', file-name: list, host-key: %s, %s"
                .formatted(name, OpenSsh.USER, ssh.port, path, hostKey, keys));
    }

    private static void printer(String name, String path, String keys) throws IOException {
        printer(name, path, "'" + ssh.publicKey("host-ed25519") + "'", keys);
    }

    private static JsonNode deliver() {
        return shop.await(shop.spool(PrintingServer.SHORT), "printed");
    }

    private static String fault(String printer) {
        long id = shop.spool(PrintingServer.SHORT);
        String reason = shop.reason(printer);
        assertThat(shop.state(id)).isEqualTo("waiting");
        shop.control(id, "cancel", "{}").ok();
        return reason;
    }

    private static String[] files(String folder) {
        return ssh.start.resolve(folder).toFile().list();
    }

    @Test
    void a_long_file_arrives_whole_in_a_folder_that_is_made_for_it() throws IOException {
        printer("SFTP", ssh.start + "/new/på lager", "key-file: " + key);
        long id = shop.spool(PrintingServer.LONG);
        shop.await(id, "printed");

        assertThat(files("new/på lager")).containsExactly("list.txt");
        assertThat(Files.readString(ssh.start.resolve("new/på lager/list.txt"))).isEqualTo(shop.text(id, ""));
        assertThat(shop.server.log()).doesNotContain("sshd", "ClientSession");
    }

    @ParameterizedTest
    @CsvSource({
        "ecdsa, -t ecdsa -b 521",
        "rsa, -t rsa -b 2048",
        "pem, -t rsa -b 2048 -m PEM -N sesame",
        "locked, -t ed25519 -a 2 -N sesame"
    })
    void a_key_signs_in_as_ssh_keygen_wrote_it(String name, String options) throws IOException {
        printer(
                "SFTP",
                "/~/" + name,
                "key-file: " + ssh.authorizedKey(name, options.split(" "))
                        + (options.contains("-N") ? ", password-file: sftp/right" : ""));
        deliver();

        assertThat(files(name)).containsExactly("list.txt");
    }

    @Test
    void a_server_with_several_host_keys_is_asked_for_the_pinned_one() throws IOException {
        printer("SFTP", "/~/pins", "'" + ssh.publicKey("host-ecdsa") + "'", "key-file: " + key);
        deliver();
        printer(
                "SFTP",
                "/~/pins",
                "['" + ssh.publicKey("usual") + "', '" + ssh.fingerprint("host-rsa") + "']",
                "key-file: " + key);
        deliver();

        assertThat(files("pins")).hasSize(2);
    }

    @Test
    void a_server_with_another_host_key_gets_nothing_and_its_fingerprints_are_named() {
        printer("STRANGER", "/~/stranger", "'" + ssh.fingerprint("usual") + "'", "key-file: " + key);

        assertThat(fault("STRANGER"))
                .contains(ssh.fingerprint("host-ed25519"), ssh.fingerprint("host-ecdsa"), ssh.fingerprint("host-rsa"));
        assertThat(ssh.start.resolve("stranger")).doesNotExist();
    }

    @Test
    void a_key_that_is_refused_or_cannot_be_used_keeps_the_file_waiting() throws IOException {
        Path unknown = ssh.key("unknown", "-t", "ed25519", "-a", "2", "-N", "sesame");

        printer("UNKNOWN", "/~", "key-file: " + unknown + ", password-file: sftp/right");
        assertThat(fault("UNKNOWN"))
                .endsWith("refuses " + OpenSsh.USER + " with the key " + ssh.fingerprint("unknown"));
        printer("LOCKED", "/~", "key-file: " + unknown + ", password-file: sftp/wrong");
        assertThat(fault("LOCKED")).contains("the password does not open it");
        printer("PUBLIC", "/~", "key-file: " + unknown + ".pub");
        assertThat(fault("PUBLIC")).contains("without .pub");
        printer("UNSET", "/~", "key-env: NO_SUCH_KEY");
        assertThat(fault("UNSET")).contains("no environment variable NO_SUCH_KEY");
    }

    @Test
    void a_folder_that_cannot_be_written_is_the_fault_of_the_printer() throws IOException {
        Files.writeString(ssh.start.resolve("file"), "");
        printer("BLOCKED", "/~/file/in", "key-file: " + key);

        assertThat(fault("BLOCKED")).contains("cannot write in sftp://", "/~/file/in");
    }

    @Test
    void a_name_that_is_taken_gets_a_number_unless_the_printer_replaces() throws IOException {
        Path old = Files.writeString(
                Files.createDirectory(ssh.start.resolve("taken")).resolve("list.txt"), "old");
        printer("SFTP", "/~/taken", "key-file: " + key);

        assertThat(deliver().at("/delivery/remoteId").asString()).isEqualTo("list-2.txt");
        assertThat(deliver().at("/delivery/remoteId").asString()).isEqualTo("list-3.txt");
        assertThat(old).hasContent("old");

        printer("SFTP", "/~/taken", "replace: true, key-file: " + key);
        long id = deliver().path("id").asLong();

        assertThat(old).hasContent(shop.text(id, ""));
        assertThat(files("taken")).containsExactlyInAnyOrder("list.txt", "list-2.txt", "list-3.txt");
    }
}
