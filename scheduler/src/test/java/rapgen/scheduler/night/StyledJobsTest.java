package rapgen.scheduler.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rapgen.config.code.FunctionCode;
import rapgen.config.printer.PaperSize;
import rapgen.definition.start.StartRequest;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.launch.StartAnswer;
import rapgen.scheduler.queue.NewJob;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

class StyledJobsTest extends NightFixture {
    private NewJob prepared(String style, boolean held) {
        StartRequest usual = StartRequest.DEFAULTS;
        StartRequest request = new StartRequest(
                null,
                usual.keys(),
                usual.dates(),
                null,
                usual.names(),
                new StartRequest.Output(null, null, null, null, style));
        return server.dmsR.prepare(
                new JobOrder(FunctionCode.parse("090101"), StartAnswer.QUEUE, 50, held, request), "ann", report -> {});
    }

    private List<String> styles(String ofStart) {
        return prepared(ofStart, false).snapshot().outlets().stream()
                .map(outlet -> outlet.styling().name())
                .toList();
    }

    @Test
    void the_most_specific_choice_of_a_style_wins() {
        List.of("start", "entry", "printer", "report", "system")
                .forEach(name -> home.write("styles/" + name + ".yaml", ""));
        home.write("printers.yaml", "printers: [{name: A}, {name: B, style: printer}]");
        String report =
                "name: Tiny\nfile: TI\ncolumns: [id]\ndeliver: [{printer: A}, {printer: B}, {printer: B, style: entry}]\n";
        home.report(1, report);
        assertThat(styles(null)).containsExactly("plain", "printer", "entry");

        home.write("systems/01/system.yaml", "name: Tests\nstyle: system");
        assertThat(styles(null)).containsExactly("system", "printer", "entry");

        home.report(1, report + "style: report");
        assertThat(styles(null)).containsExactly("report", "printer", "entry");
        assertThat(styles("start")).containsExactly("start", "start", "start");
        assertThatThrownBy(() -> styles("strat")).hasMessageContaining("Did you mean \"start\"?");
    }

    @Test
    void a_printer_of_pdf_counts_typeset_pages_for_each_part_and_one_of_text_counts_those_of_its_form() {
        home.write("printers.yaml", """
                        printers:
                          - {name: TEXT, to: "folder:out", lines: 20}
                          - {name: PDF, to: "folder:out", lines: 20, format: pdf, paper: letter}""")
                .write(
                        "lu/0/tiny.csv",
                        IntStream.range(0, 40)
                                .mapToObj(row -> row / 20 + ",1.00\n")
                                .collect(Collectors.joining("", "id,amount\n", "")))
                .report(1, """
                        name: Tiny
                        file: TI
                        columns: [id, amount]
                        levels: [{by: id}]
                        burst: {level: 1, name: "{id}"}
                        deliver: [{printer: TEXT}, {printer: PDF}]""");
        schedule(NIGHTLY + "run: 090101\nstyle: typeset");
        server.at("03-02T02:30");

        List<SpoolEntry> parts = server.spool.queries().inStates(SpoolState.WAITING);
        assertThat(parts).map(part -> part.order().pages()).containsExactly(2L, 2L, 1L, 1L);
        assertThat(parts)
                .map(part -> part.order().styling().typesetOn())
                .containsExactly(null, null, PaperSize.LETTER, PaperSize.LETTER);
    }

    @Test
    void a_style_is_kept_for_a_job_that_waits_then_for_its_spool_file_and_goes_after_that() throws IOException {
        home.write("styles/house.yaml", "sender: Acme");
        NewJob job = prepared("house", true);
        String key = job.snapshot().outlets().get(0).styling().style();
        long id = server.queue.add(job, null).id();
        Files.delete(home.folder().resolve("styles/house.yaml"));

        server.at("03-05T00:00");
        server.housekeeping.sweep();
        server.queue.release(id, "ann");
        server.turn();
        SpoolEntry file = server.spool.queries().inStates(SpoolState.STORED).get(0);
        server.spool.changes().keep(file.id(), true);
        server.at("12-01T00:00");
        server.housekeeping.sweep();
        assertThat(server.spool
                        .folder()
                        .styles()
                        .get(file.order().styling().style())
                        .sender())
                .isEqualTo("Acme");

        server.spool.delete(file.id());
        server.at("12-03T00:00");
        server.housekeeping.sweep();
        assertThatThrownBy(() -> server.spool.folder().styles().get(key)).hasMessageContaining("cannot read the copy");
    }
}
