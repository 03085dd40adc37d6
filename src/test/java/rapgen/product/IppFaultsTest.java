package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rapgen.product.ScriptedIppPrinter.job;

import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.encoding.TextType;
import com.hp.jipp.model.JobState;
import com.hp.jipp.model.Operation;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Base64;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a real printer does only on a bad day. */
class IppFaultsTest {
    private static final String WIDE = "090131";

    private static PrintingServer shop;
    private ScriptedIppPrinter printer;

    @BeforeAll
    static void open() throws IOException {
        shop = PrintingServer.shared();
        shop.home.report(31, "name: Wide\nfile: SH\nletter: 'Ærø " + "x".repeat(96) + "'");
    }

    @AfterAll
    static void close() {
        shop.tidy();
    }

    @BeforeEach
    void switchOn() throws IOException {
        printer = new ScriptedIppPrinter();
    }

    @AfterEach
    void switchOff() throws IOException {
        printer.close();
    }

    private ScriptedIppPrinter.Request lastPrinted() {
        return printer.received(Operation.printJob).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Test
    void a_first_answer_that_says_aborted_fails_the_file() {
        printer.on(Operation.printJob, request -> job(JobState.aborted, "document-format-error"));
        shop.printers("name: ABORTS, " + printer.to());

        assertThat(shop.message(shop.spool(Homes.TINY), "failed")).contains("job 7 is aborted (document-format-error)");
    }

    @Test
    void a_job_that_cups_stops_for_its_filter_fails_and_is_cancelled() {
        printer.on(Operation.getJobAttributes, request -> job(JobState.processingStopped, "cups-filter-crashed"));
        shop.printers("name: FILTER, " + printer.to());

        assertThat(shop.message(shop.spool(Homes.TINY), "failed")).contains("cups-filter-crashed");
        assertThat(printer.received(Operation.cancelJob)).hasSize(1);
    }

    @Test
    void what_cups_complains_of_in_a_completed_job_is_a_warning() {
        printer.on(
                Operation.getJobAttributes,
                request -> job(JobState.completed, "none")
                        .putJobAttributes(new TextType("job-printer-state-message").of("Illegal UTF-8 sequence")));
        shop.printers("name: GRUMBLES, " + printer.to());

        assertThat(shop.message(shop.spool(Homes.TINY), "printed")).contains("Warning", "Illegal UTF-8 sequence");
    }

    @Test
    void a_refusal_of_one_job_fails_that_file_and_the_queue_goes_on() {
        printer.has(Types.operationsSupported.of(Operation.createJob, Operation.sendDocument));
        printer.on(Operation.sendDocument, request -> job(JobState.processing, "none"));
        printer.on(
                Operation.createJob,
                request -> ScriptedIppPrinter.jobName(request).endsWith("Short")
                        ? IppPacket.response(Status.clientErrorNotAuthorized)
                                .putOperationAttributes(Types.statusMessage.of("Not allowed to print."))
                        : job(JobState.pendingHeld, "job-incoming"));
        shop.printers("name: PICKY, " + printer.to());
        long refused = shop.spool(PrintingServer.SHORT);

        shop.await(shop.spool(Homes.TINY), "printed");
        assertThat(shop.message(refused, "failed")).contains("not-authorized", "Not allowed to print.");
    }

    @Test
    void a_document_that_is_turned_away_unread_for_its_size_fails_and_is_not_held() {
        printer.gate(head -> ScriptedIppPrinter.length(head) > 100_000 ? "413 Too Large" : "");
        shop.printers("name: SMALL, " + printer.to());

        assertThat(shop.message(shop.spool(PrintingServer.LONG), "failed")).contains("too large");
    }

    @Test
    void a_job_that_waits_for_its_pin_or_is_forgotten_at_once_does_not_block_the_queue() {
        printer.on(Operation.getJobAttributes, request -> job(JobState.pendingHeld, "job-password-wait"));
        shop.printers("name: PIN, " + printer.to());
        assertThat(shop.message(shop.spool(Homes.TINY), "printed")).contains("until it is released there");

        printer.on(Operation.getJobAttributes, request -> IppPacket.response(Status.clientErrorNotFound));
        assertThat(shop.message(shop.spool(Homes.TINY), "printed")).contains("does not tell how that ended");
    }

    @Test
    void a_job_whose_id_is_anothers_after_the_printer_was_away_is_held() {
        printer.on(Operation.getJobAttributes, request -> IppPacket.response(Status.serverErrorServiceUnavailable));
        shop.printers("name: AWAY, " + printer.to());
        long id = shop.spool(Homes.TINY);
        assertThat(shop.stall("AWAY")).contains("service-unavailable");

        printer.on(
                Operation.getJobAttributes,
                request -> job(JobState.completed, "none").putJobAttributes(Types.jobName.of("Holiday")));

        assertThat(shop.message(id, "held")).contains("the end of the printer's job 7 is not known");
    }

    @Test
    void a_file_that_is_cancelled_while_it_is_followed_is_cancelled_at_the_printer() {
        printer.on(Operation.getJobAttributes, request -> job(JobState.processingStopped, "printer-stopped"));
        shop.printers("name: STOPPED, " + printer.to());
        long id = shop.spool(Homes.TINY);
        assertThat(shop.stall("STOPPED")).contains("job 7 is processing-stopped");

        shop.control(id, "cancel", "{}").ok();

        shop.await(id, "cancelled");
        assertThat(printer.received(Operation.cancelJob)).hasSize(1);
    }

    @Test
    void text_names_its_encoding_where_the_printer_knows_it_and_else_has_a_warning() {
        shop.printers("name: PLAIN, " + printer.to());
        assertThat(shop.message(shop.spool(WIDE), "printed"))
                .contains("does not say that it reads UTF-8", "set for 100 positions");
        assertThat(shop.message(shop.spool(PrintingServer.SHORT), "printed")).isEmpty();

        printer.has(Types.documentFormatSupported.of("text/plain", "text/plain; charset=utf-8"));
        assertThat(shop.message(shop.spool(WIDE), "printed")).doesNotContain("UTF-8");
        assertThat(lastPrinted().packet().getString(Tag.operationAttributes, Types.documentFormat))
                .isEqualTo("text/plain; charset=utf-8");
    }

    @Test
    void a_raw_queue_of_cups_gets_the_text_itself_though_it_lists_pdf() {
        printer.has(
                Types.documentFormatSupported.of("application/pdf", "text/plain"),
                Types.printerMakeAndModel.of("Local Raw Printer"));
        shop.printers("name: MATRIX, encoding: IBM850, " + printer.to());

        assertThat(shop.message(shop.spool(WIDE), "printed")).isEmpty();
        assertThat(new String(lastPrinted().document(), Charset.forName("IBM850")))
                .startsWith("Ærø x");
    }

    @Test
    void files_wait_until_the_printer_accepts_the_sign_in_and_the_password_is_shown_nowhere() {
        String right = "Authorization: Basic " + Base64.getEncoder().encodeToString("ann:søsam".getBytes(UTF_8));
        printer.gate(head -> ScriptedIppPrinter.length(head) < 1000 || head.contains(right + "\r\n")
                ? ""
                : "401 Unauthorized\r\nWWW-Authenticate: Basic realm=\"CUPS\"");
        shop.printers("name: DOOR, " + printer.to());
        long id = shop.spool(PrintingServer.SHORT);
        assertThat(shop.reason("DOOR")).contains("wants a sign-in");

        shop.printers("name: DOOR, user: ann, password: barley, " + printer.to());
        RunningServer.soon().until(() -> shop.reason("DOOR").contains("does not accept the user \"ann\""));
        assertThat(shop.server.get("/api/printers").text() + shop.file(id) + shop.server.log())
                .doesNotContain("barley");

        shop.home.write("door.txt", "søsam\n");
        shop.printers("name: DOOR, user: ann, password-file: door.txt, " + printer.to());
        shop.await(id, "printed");
        assertThat(printer.received(Operation.printJob)).hasSize(1);
    }
}
