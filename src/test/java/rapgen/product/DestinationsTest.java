package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.BodyPart;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rapgen.product.LoopbackPrinter.Behaviour;
import tools.jackson.databind.JsonNode;

class DestinationsTest {
    private static final Charset BYTES = StandardCharsets.ISO_8859_1;

    private static GreenMail mail;
    private static PrintingServer shop;
    private LoopbackPrinter paper;

    @BeforeAll
    static void open() throws IOException {
        shop = PrintingServer.shared();
        mail = shop.mail;
        shop.home
                .write(
                        "systems/01/files/CU.yaml",
                        "kind: csv\nfile: 0/customers.csv\nfields: [{name: name, format: '40'}, {name: mail, format: '40'}]")
                .write("lu/0/customers.csv", """
                name,mail
                Søren\033E,soren@example.org
                "../x\r\nBcc: eve@example.org",bo@example.org
                Cy,"cy@example.org\r\nBcc: eve@example.org"
                Di,di@example.net
                """)
                .report(6, "name: Names\nfile: CU\ncolumns: [name]")
                .report(7, "name: Statement\nfile: CU\nletter: 'Dear {name}'\nburst: {to: mail, name: '{name}'}");
    }

    @AfterAll
    static void close() {
        shop.tidy();
    }

    @BeforeEach
    void reserve() throws IOException {
        paper = new LoopbackPrinter();
    }

    @AfterEach
    void switchOff() throws IOException {
        paper.close();
        shop.smtp.on(shop.toGreenMail());
    }

    private String socket() {
        return "to: 'socket://" + paper.address() + "'";
    }

    private static List<Long> parts(long whole) {
        return shop.server.items("/api/spool?partsOf=" + whole).stream()
                .map(part -> part.path("id").asLong())
                .sorted()
                .toList();
    }

    @Test
    void a_socket_gets_the_banner_and_copies_in_its_encoding_and_no_escape_code() throws IOException {
        paper.on(Behaviour.READS_ALL);
        shop.printers(
                "name: RAW, encoding: IBM850, line-ends: lf, form-feed: false, banner: true, copies: 2, " + socket());
        long id = shop.spool("090106");

        String[] pages = paper.jobs(1, Charset.forName("IBM850")).get(0).split("\f", -1);
        String text = shop.text(id, "");
        assertThat(pages).hasSize(3).endsWith(text.replaceFirst("\n\\z", "\r"), text);
        assertThat(pages[0]).contains("Names", "Spool file " + id);
        assertThat(pages[2]).contains("Søren E").doesNotContain("\033", "\r");
    }

    @Test
    void a_printer_that_stands_still_holds_no_port_and_no_other_printer_and_times_out() throws IOException {
        paper.on(Behaviour.stallsAfter(0));
        shop.printers(
                "name: SLOW, " + socket(),
                "name: IMPATIENT, timeout: 1s, " + socket(),
                "name: OTHER, to: 'folder:other'");
        long slow = shop.spool(PrintingServer.LONG);
        shop.await(slow, "printing");

        shop.await(shop.spool(Homes.TINY, "'printer': 'OTHER'"), "printed");
        assertThat(shop.message(shop.spool(PrintingServer.LONG, "'printer': 'IMPATIENT'"), "held"))
                .contains("no answer for 1 s");
        assertThat(shop.state(slow)).isEqualTo("printing");

        long next = shop.spool(Homes.TINY, "'printer': 'IMPATIENT'");
        assertThat(shop.reason("IMPATIENT")).contains("no answer for 1 s");
        RunningServer.soon().during(Duration.ofSeconds(2)).until(() -> paper.connections() == 2);
        paper.on(Behaviour.READS_ALL);
        shop.server.post("/api/printers/IMPATIENT/resume").ok();
        shop.await(next, "printed");
    }

    @Test
    void a_printer_without_paper_is_down_and_waited_for_even_if_the_file_fits_the_buffers() throws IOException {
        AtomicBoolean refilled = new AtomicBoolean();
        paper.on(Behaviour.stallsUntil(refilled));
        shop.printers(
                "name: EMPTY, alert-after: 1s, fallback: full, fallback-after: 1s, " + socket(),
                "name: FULL, to: 'folder:full'");
        long id = shop.spool(PrintingServer.SHORT, "'copies': 30");
        long behind = shop.spool(Homes.TINY);

        assertThat(shop.stall("EMPTY")).contains("takes no more data");
        assertThat(shop.message(behind, "printed")).contains("Moved from EMPTY");
        refilled.set(true);

        assertThat(shop.message(id, "printed")).isEmpty();
        assertThat(paper.jobs(1, UTF_8)).containsExactly(shop.raw(id, "1-").repeat(30));
    }

    @Test
    void a_short_job_that_is_read_only_in_part_is_not_called_printed() throws IOException {
        paper.on(Behaviour.hangsUpAfter(100));
        shop.printers("name: CUT, " + socket());

        assertThat(shop.message(shop.spool(PrintingServer.SHORT), "held")).startsWith("Broke off");
    }

    @Test
    void the_fallback_takes_over_on_its_own_form() {
        shop.printers(
                "name: DEAD, fallback: spare, fallback-after: 1s, " + socket(),
                "name: SPARE, lines: 10, to: 'folder:spare', file-name: '{title} {id}'");
        long id = shop.spool(PrintingServer.SHORT);

        assertThat(shop.message(id, "printed")).contains("Moved from DEAD", "refused");
        assertThat(shop.home.list("spare")).containsExactly("Short_" + id + ".txt");
        assertThat(shop.home.folder().resolve("spare/Short_" + id + ".txt"))
                .hasContent(shop.text(id, "form=000131010"));
    }

    /** Sections 5.2, 6.2 and 6.3 of RFC 1179: a zero answers each line, and each file, which ends in a zero too. */
    private static Behaviour daemon(int mostData) {
        return daemon(mostData, size -> 0);
    }

    /** What follows a refusal of the data file's size is all that it keeps of that job. */
    private static Behaviour daemon(int mostData, IntUnaryOperator answerToSize) {
        return socket -> {
            InputStream in = socket.getInputStream();
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            for (int command = 0; command < 3; command++) {
                StringBuilder line = new StringBuilder();
                for (int next = in.read(); next != '\n' && next >= 0; next = in.read()) {
                    line.append((char) next);
                }
                all.write((line + "\n").getBytes(BYTES));
                int size = command == 0 ? 0 : Integer.parseInt(line.substring(1, line.indexOf(" ")));
                int answer = command == 2 ? answerToSize.applyAsInt(size) : 0;
                socket.getOutputStream().write(answer);
                if (answer != 0) {
                    return in.readAllBytes();
                }
                if (command > 0) {
                    all.write(in.readNBytes(Math.min(size + 1, mostData)));
                    if (size >= mostData) {
                        break;
                    }
                    socket.getOutputStream().write(0);
                }
            }
            return all.toByteArray();
        };
    }

    @Test
    void an_lpd_job_is_the_bytes_of_rfc_1179() throws IOException {
        paper.on(socket -> {
            socket.getInputStream().readNBytes("\2raw\n".length());
            socket.getOutputStream().write(1);
            return new byte[0];
        });
        shop.printers("name: LPD, to: 'lpd://" + paper.address() + "/raw'");
        long id = shop.spool(PrintingServer.SHORT);
        assertThat(shop.reason("LPD")).contains("refused a job for the queue raw");
        paper.on(daemon(Integer.MAX_VALUE));

        JsonNode file = shop.await(id, "printed");
        String host = file.path("delivery").path("node").asString();
        String job = "A%03d%s".formatted(id, host);
        String control = "H%s\nP%s\nJShort\nldf%s\nUdf%s\nNShort\n"
                .formatted(host, file.path("owner").asString(), job, job);
        String data = shop.raw(id, "1-");
        assertThat(paper.jobs(1, BYTES))
                .containsExactly("\2raw\n\2" + control.length() + " cf" + job + "\n" + control + "\0\3" + data.length()
                        + " df" + job + "\n" + data + "\0");
    }

    @Test
    void a_file_that_a_daemon_refuses_for_its_size_is_put_off_or_fails_and_the_queue_goes_on() throws IOException {
        paper.on(daemon(Integer.MAX_VALUE, size -> size > 1000 ? 2 : 0));
        shop.printers("name: LPDFULL, to: 'lpd://" + paper.address() + "/raw'");
        long large = shop.spool(PrintingServer.SHORT);

        shop.await(shop.spool(Homes.TINY), "printed");
        assertThat(shop.message(large, "waiting")).containsPattern("tried again.*refused a file of \\d+ bytes");
        assertThat(paper.jobs(2, BYTES)).contains("\1\n");

        paper.on(daemon(Integer.MAX_VALUE, size -> 3));
        assertThat(shop.message(large, "failed")).contains("(answer 3)");
    }

    @Test
    void a_daemon_that_hangs_up_midway_leaves_the_job_held_with_its_number() throws IOException {
        paper.on(daemon(20_000));
        shop.printers("name: LPDCUT, to: 'lpd://" + paper.address() + "/raw'");
        long id = shop.spool(PrintingServer.LONG);

        assertThat(shop.message(id, "held")).contains("Broke off", "up to page");
        assertThat(shop.file(id).path("delivery").path("remoteId").asString()).isEqualTo("%03d".formatted(id));
    }

    @Test
    void mail_has_an_attachment_for_each_format() throws Exception {
        mail.purgeEmailFromAllMailboxes();
        shop.printers(
                "name: MAIL, to: 'mailto:office@example.org', format: [pdf, csv], subject: '{title} {code}', file-name: '{title}'");
        long id = shop.spool(PrintingServer.SHORT);
        JsonNode file = shop.await(id, "printed");

        MimeMessage message = mail.getReceivedMessages()[0];
        BodyPart pdf = ((Multipart) message.getContent()).getBodyPart(1);
        BodyPart csv = ((Multipart) message.getContent()).getBodyPart(2);
        assertThat(List.of(message.getSubject(), pdf.getFileName(), csv.getFileName(), message.getMessageID()))
                .containsExactly(
                        "Short 090104",
                        "Short.pdf",
                        "Short.csv",
                        file.path("delivery").path("remoteId").asString());
        assertThat(Poppler.pages(pdf.getInputStream().readAllBytes())).isEqualTo(Poppler.words(shop.text(id, "")));
        assertThat(csv.getInputStream()).hasContent(shop.text(id, "format=csv"));
    }

    @Test
    void each_part_of_a_burst_is_mailed_to_its_own_address_if_that_is_one_and_is_allowed() throws Exception {
        mail.purgeEmailFromAllMailboxes();
        shop.printers("name: POST, to: 'mailto:', recipients: [example.org], subject: 'For {name}'");
        long whole = shop.spool("090107");
        List<Long> parts = parts(whole);

        assertThat(shop.message(parts.get(2), "failed")).contains("is not a mail address");
        assertThat(shop.message(parts.get(3), "failed")).contains("do not allow di@example.net");
        assertThat(shop.message(whole, "stored")).isEqualTo("Split into 4 parts.");
        Map<String, String> received = new HashMap<>();
        for (MimeMessage message : mail.getReceivedMessages()) {
            assertThat(message.getHeader("Bcc")).isNull();
            received.put(
                    Arrays.toString(message.getAllRecipients()),
                    new String(
                            ((Multipart) message.getContent())
                                    .getBodyPart(1)
                                    .getInputStream()
                                    .readAllBytes(),
                            UTF_8));
        }
        assertThat(mail.getReceivedMessages()).hasSize(2);
        assertThat(received)
                .containsEntry("[soren@example.org]", "Dear Søren E\n")
                .containsKey("[bo@example.org]");
    }

    @Test
    void a_burst_to_a_folder_makes_a_file_for_each_part_and_none_outside() {
        shop.printers("name: FILES, to: 'folder:parts/here', format: xlsx");
        parts(shop.spool("090107")).forEach(part -> shop.await(part, "printed"));

        assertThat(shop.home.list("parts")).containsExactly("here");
        assertThat(shop.home.list("parts/here"))
                .hasSize(4)
                .contains("Cy.xlsx", "Di.xlsx", "x_Bcc_eve_example.org.xlsx");
    }

    @Test
    void a_damaged_file_is_reported_and_never_printed() throws IOException {
        paper.on(Behaviour.READS_ALL);
        shop.printers("name: SHELF", "name: SOUND, " + socket());
        List<String> before = shop.home.list("var/spool");
        long id = shop.spool(PrintingServer.LONG);
        Path file = shop.home
                .folder()
                .resolve("var/spool")
                .resolve(shop.home.list("var/spool").stream()
                        .filter(name -> !before.contains(name))
                        .findFirst()
                        .orElseThrow());
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 1000] ^= 1;
        Files.write(file, bytes);

        shop.control(id, "print", "{'printer': 'SOUND', 'pages': '1'}").ok();

        assertThat(shop.message(id, "failed")).contains("damaged", "checksum");
        assertThat(paper.connections()).isZero();
        assertThat(shop.server.get("/api/spool/" + id + "/content?format=pdf").problem(500))
                .contains("damaged");
        assertThat(shop.server.get("/api/spool/" + id + "/content?pages=639").problem(500))
                .contains("damaged");
    }

    @Test
    void the_command_line_controls_the_same() throws IOException {
        paper.on(Behaviour.READS_ALL);
        shop.printers("name: $KEEP", "name: $CLI, " + socket());
        long id = shop.spool(PrintingServer.SHORT);

        assertThat(shop.home.rapgen("printers", "pause", "$CLI").ok()).containsPattern("\\$CLI .* paused");
        assertThat(shop.home
                        .rapgen("spool", "print", id, "--printer", "$CLI", "--pages", "2-3")
                        .ok())
                .containsPattern("waiting +\\$CLI +2-3 of 4");
        assertThat(shop.home.rapgen("spool", "search", id, "PAGE 3").ok()).containsPattern("\n3 +1 +Tests");
        assertThat(shop.home.rapgen("spool", "delete", id).ok()).contains("is deleted");
    }
}
