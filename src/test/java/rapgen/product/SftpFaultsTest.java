package rapgen.product;

import static org.apache.sshd.sftp.common.SftpConstants.SSH_FXP_RENAME;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FXP_WRITE;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_FAILURE;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_PERMISSION_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.sshd.server.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SftpFaultsTest {
    @TempDir
    Path folder;

    private PrintingServer shop;
    private SftpMock sftp;

    @BeforeEach
    void open() throws IOException {
        shop = PrintingServer.shared();
        sftp = new SftpMock(folder);
        shop.home.write("sftp/right", "sesame\n").write("sftp/wrong", "barley\n");
    }

    @AfterEach
    void close() throws IOException {
        shop.tidy();
        sftp.close();
    }

    private void printer(String name, int port, String keys) throws Exception {
        shop.printers("name: %s, to: 'sftp://ann@127.0.0.1:%d/', file-name: list, host-key: '%s', %s"
                .formatted(name, port, sftp.fingerprint(), keys));
    }

    private long send(String printer, String keys) throws Exception {
        printer(printer, sftp.server.getPort(), "password-file: sftp/right, " + keys);
        return shop.spool(PrintingServer.SHORT);
    }

    /** It may be held on the way. */
    private void assertArrivesOnce(long id) {
        RunningServer.soon().until(() -> shop.state(id).equals("printed"));
        assertThat(folder.toFile().list()).containsExactly("list.txt");
        assertThat(folder.resolve("list.txt")).hasContent(shop.text(id, ""));
    }

    private String fault(String printer, long id) {
        String reason = shop.reason(printer);
        assertThat(shop.state(id)).isEqualTo("waiting");
        shop.control(id, "cancel", "{}").ok();
        return reason;
    }

    @Test
    void a_file_waits_until_the_password_is_right() throws Exception {
        printer("PASSWORD", sftp.server.getPort(), "password-file: sftp/wrong");
        long id = shop.spool(PrintingServer.SHORT);
        assertThat(shop.reason("PASSWORD")).endsWith("the server refuses ann with the password");

        printer("PASSWORD", sftp.server.getPort(), "password-file: sftp/right");

        assertArrivesOnce(id);
        assertThat(shop.server.log()).doesNotContain("barley", "sesame");
    }

    @Test
    void a_server_that_prompts_for_the_password_gets_it() throws Exception {
        sftp.server.setUserAuthFactories(List.of(UserAuthKeyboardInteractiveFactory.INSTANCE));

        assertArrivesOnce(send("PROMPT", ""));
    }

    @Test
    void a_server_that_is_off_or_silent_keeps_the_file_waiting() throws Exception {
        try (LoopbackPrinter peer = new LoopbackPrinter()) {
            printer("OFF", peer.port(), "password-file: sftp/right");
            assertThat(fault("OFF", shop.spool(PrintingServer.SHORT)))
                    .isEqualTo(peer.address() + ": Connection refused");

            peer.on(LoopbackPrinter.Behaviour.READS_ALL);
            printer("SILENT", peer.port(), "password-file: sftp/right, timeout: 1s");
            assertThat(fault("SILENT", shop.spool(PrintingServer.SHORT))).contains("no answer");
        }
    }

    @Test
    void a_server_that_cannot_replace_in_one_step_says_so_and_gets_nothing() throws Exception {
        SftpModuleProperties.OPENSSH_EXTENSIONS.set(sftp.server, "fsync@openssh.com=1");

        assertThat(fault("OLD", send("OLD", "replace: true"))).contains("cannot replace a file in one step");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void a_file_that_is_refused_fails_alone_and_leaves_no_draft() throws Exception {
        sftp.at(SSH_FXP_RENAME, 1, request -> request.refuse(SSH_FX_PERMISSION_DENIED));

        assertThat(shop.message(send("REFUSING", ""), "failed")).contains("list.txt", "so says the mock");
        assertArrivesOnce(shop.spool(PrintingServer.SHORT));
    }

    @Test
    void a_file_that_finds_no_room_is_put_off_and_leaves_no_draft() throws Exception {
        sftp.at(SSH_FXP_WRITE, Integer.MAX_VALUE, request -> request.refuse(SSH_FX_FAILURE));
        long id = send("FULL", "");
        RunningServer.soon()
                .until(() -> shop.file(id).path("message").asString().matches("To be tried again.*may be full.*"));
        shop.control(id, "cancel", "{}").ok();
        sftp.at(SSH_FXP_WRITE, 0, SftpMock.Request::carryOut);

        assertArrivesOnce(shop.spool(PrintingServer.SHORT));
    }

    @Test
    void an_upload_that_breaks_off_is_made_again() throws Exception {
        sftp.at(SSH_FXP_WRITE, 1, SftpMock.Request::hangUp);

        assertArrivesOnce(send("CUT", ""));
    }

    @Test
    void a_rename_whose_answer_was_lost_is_not_repeated() throws Exception {
        sftp.at(SSH_FXP_RENAME, 1, request -> {
            request.hangUp();
            request.carryOut();
        });

        assertArrivesOnce(send("UNHEARD", ""));
    }

    @Test
    void a_file_whose_rename_was_lost_is_sent_again() throws Exception {
        sftp.at(SSH_FXP_RENAME, 1, SftpMock.Request::hangUp);

        assertArrivesOnce(send("LOST", ""));
    }

    @Test
    void a_free_name_is_found_with_few_questions_even_if_another_takes_it_first() throws Exception {
        Files.createFile(folder.resolve("list.txt"));
        for (int number = 2; number <= 500; number++) {
            Files.createFile(folder.resolve("list-" + number + ".txt"));
        }
        sftp.at(SSH_FXP_RENAME, 1, request -> {
            Files.writeString(folder.resolve("list-501.txt"), "another's");
            request.carryOut();
        });

        assertThat(shop.await(send("CROWDED", ""), "printed")
                        .at("/delivery/remoteId")
                        .asString())
                .isEqualTo("list-502.txt");
        assertThat(folder.resolve("list-501.txt")).hasContent("another's");
        assertThat(sftp.looks).hasValueLessThan(50);
    }
}
