package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IppTest {
    private static IppEvePrinter printer;
    private static PrintingServer shop;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        printer = new IppEvePrinter(folder.resolve("printer"));
        shop = PrintingServer.shared();
    }

    @AfterAll
    static void close() {
        shop.tidy();
        printer.close();
    }

    private static String to(String scheme) {
        return "to: '" + scheme + "://localhost:" + printer.port + "/ipp/print'";
    }

    /** Passes all on to the printer, but hangs up on a document: after so many bytes, or else in place of the printer's answer. */
    private static LoopbackPrinter.Behaviour breaking(int bytes) {
        return client -> {
            try (Socket upstream = new Socket(InetAddress.getLoopbackAddress(), printer.port)) {
                AtomicBoolean document = new AtomicBoolean();
                LoopbackPrinter.inBackground(() -> {
                    try (client) {
                        byte[] first = upstream.getInputStream().readNBytes(1);
                        if (document.get()) {
                            return 0L;
                        }
                        client.getOutputStream().write(first);
                        return upstream.getInputStream().transferTo(client.getOutputStream());
                    }
                });
                StringBuilder seen = new StringBuilder();
                byte[] chunk = new byte[4096];
                for (int length;
                        seen.length() < bytes
                                && (length = client.getInputStream().read(chunk)) > 0; ) {
                    document.set(seen.append(new String(chunk, 0, length, StandardCharsets.ISO_8859_1))
                                    .indexOf("%PDF")
                            >= 0);
                    upstream.getOutputStream().write(chunk, 0, length);
                }
                return new byte[0];
            }
        };
    }

    @Test
    void a_pdf_arrives_with_its_copies_and_the_printers_job_id_is_kept() throws IOException {
        shop.printers("name: IPP, format: pdf, " + to("ipp"));
        long id = shop.spool(PrintingServer.SHORT, "'copies': 2");
        String job = shop.await(id, "printed").path("delivery").path("remoteId").asString();

        assertThat(printer.documents(id))
                .hasSize(1)
                .allMatch(file -> file.getFileName().toString().startsWith(job + "-"));
        assertThat(Poppler.pages(printer.documents(id).get(0)))
                .isEqualTo(Poppler.words(shop.text(id, "") + "\f" + shop.text(id, "")));
    }

    @Test
    void a_printer_that_cannot_create_a_job_first_gets_print_job() throws IOException {
        // In RFC 8010's encoding, a further enum value of four bytes: 5, Create-Job, becomes 4, Validate-Job.
        try (LoopbackPrinter line = new LoopbackPrinter()
                .on(LoopbackPrinter.Behaviour.relayTo(
                        printer.port, answer -> answer.replace("#\0\0\0\4\0\0\0\5", "#\0\0\0\4\0\0\0\4")))) {
            shop.printers("name: OLD, format: pdf, to: 'ipp://" + line.address() + "/ipp/print'");
            long id = shop.spool(Homes.TINY);

            assertThat(shop.await(id, "printed")
                            .path("delivery")
                            .path("remoteId")
                            .asInt())
                    .isPositive();
            assertThat(Poppler.pages(printer.documents(id).get(0))).isEqualTo(Poppler.words(shop.text(id, "")));
            RunningServer.soon()
                    .until(() ->
                            line.jobs(1, UTF_8).stream().anyMatch(request -> request.contains("\r\n\r\n\1\1\0\2")));
        }
    }

    @Test
    void ipps_sends_only_to_a_certificate_that_is_trusted() throws Exception {
        shop.printers("name: TLS, format: pdf, " + to("ipps"));
        long id = shop.spool(Homes.TINY);
        assertThat(shop.reason("TLS")).contains("certificate is not trusted");

        shop.printers("name: TLS, format: pdf, certificate: " + "a".repeat(64) + ", " + to("ipps"));
        RunningServer.soon().until(() -> shop.reason("TLS").contains("shows the certificate " + printer.fingerprint()));
        assertThat(printer.documents(id)).isEmpty();

        shop.printers("name: TLS, format: pdf, certificate: " + printer.fingerprint() + ", " + to("ipps"));
        shop.await(id, "printed");
        assertThat(Poppler.pages(printer.documents(id).get(0))).isEqualTo(Poppler.words(shop.text(id, "")));
    }

    @Test
    void a_format_that_the_printer_lacks_is_shown_as_the_reason() {
        shop.printers("name: TEXT, format: csv, " + to("ipp"));
        long id = shop.spool(Homes.TINY);

        assertThat(shop.reason("TEXT")).contains("does not take text/csv", "application/pdf");
        shop.delete(id).ok();
    }

    @Test
    void text_goes_as_pdf_with_the_same_pages_to_a_printer_that_takes_pdf() throws IOException {
        shop.printers("name: PAGES, " + to("ipp"));
        long id = shop.spool(PrintingServer.SHORT);

        shop.await(id, "printed");
        assertThat(Poppler.pages(printer.documents(id).get(0))).isEqualTo(Poppler.words(shop.text(id, "")));
    }

    @Test
    void a_job_is_followed_while_there_is_no_paper_and_fails_when_the_printer_aborts_it() throws IOException {
        Files.createFile(printer.empty());
        Files.createFile(printer.broken());
        try {
            shop.printers("name: COLD, " + to("ipp"));
            long id = shop.spool(Homes.TINY);
            assertThat(shop.stall("COLD")).contains("media-needed");

            Files.delete(printer.empty());

            assertThat(shop.message(id, "failed")).contains("is aborted", "The fuser is cold.");
            RunningServer.soon()
                    .until(() -> shop.server
                            .get("/api/printers/COLD")
                            .ok()
                            .path("reason")
                            .isNull());
        } finally {
            Files.deleteIfExists(printer.empty());
            Files.delete(printer.broken());
        }
    }

    @Test
    void when_only_the_answer_is_lost_the_printer_is_asked_and_nothing_is_sent_twice() throws IOException {
        try (LoopbackPrinter line = new LoopbackPrinter().on(breaking(Integer.MAX_VALUE))) {
            shop.printers("name: DEAF, format: pdf, to: 'ipp://" + line.address() + "/ipp/print'");
            long id = shop.spool(PrintingServer.SHORT);

            RunningServer.soon().until(() -> shop.state(id).equals("printed"));
            assertThat(shop.message(id, "printed")).contains("the printer has the whole of its job");
            assertThat(printer.documents(id)).hasSize(1);
        }
    }

    @Test
    void a_document_that_is_cut_midway_stays_held_with_the_printers_job() throws IOException {
        try (LoopbackPrinter line = new LoopbackPrinter().on(breaking(20_000))) {
            shop.printers("name: CUT, format: pdf, to: 'ipp://" + line.address() + "/ipp/print'");
            long id = shop.spool(PrintingServer.LONG);

            RunningServer.soon().until(() -> shop.message(id, "held").contains("The printer's job"));
            assertThat(shop.message(id, "held"))
                    .contains(
                            "bytes had been sent",
                            "job "
                                    + shop.file(id)
                                            .path("delivery")
                                            .path("remoteId")
                                            .asInt());
        }
    }
}
