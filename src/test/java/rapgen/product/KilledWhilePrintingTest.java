package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rapgen.product.ScriptedIppPrinter.job;

import com.hp.jipp.model.JobState;
import com.hp.jipp.model.Operation;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import rapgen.product.LoopbackPrinter.Behaviour;

class KilledWhilePrintingTest {
    @Test
    void what_was_being_sent_is_held_what_was_followed_is_followed_and_the_rest_prints_once() throws IOException {
        PrintingServer shop = PrintingServer.shared();
        try (LoopbackPrinter paper = new LoopbackPrinter().on(Behaviour.stallsAfter(30_000));
                ScriptedIppPrinter laser = new ScriptedIppPrinter()) {
            laser.on(Operation.getJobAttributes, request -> job(JobState.processing, "job-printing"));
            shop.printers(
                    "name: KILL, to: 'socket://" + paper.address() + "'", "name: PAUSED", "name: LASER, " + laser.to());
            shop.server.post("/api/printers/PAUSED/pause").ok();
            long cut = shop.spool(PrintingServer.LONG);
            long next = shop.spool(Homes.TINY);
            long followed = shop.spool(Homes.TINY, "'printer': 'LASER'");
            RunningServer.soon()
                    .until(() -> shop.file(cut).path("delivery").path("page").asInt() > 1
                            && !laser.received(Operation.getJobAttributes).isEmpty());

            shop.server.kill();
            paper.on(Behaviour.READS_ALL);
            shop.server = RunningServer.on(shop.home);

            shop.await(next, "printed");
            assertThat(shop.message(cut, "held")).containsPattern("the server went down.*up to page \\d+ of 639");
            assertThat(paper.jobs(1, UTF_8)).containsExactly(shop.raw(next, "1-"));
            assertThat(shop.server
                            .get("/api/printers/PAUSED")
                            .ok()
                            .path("state")
                            .asString())
                    .isEqualTo("paused");
            assertThat(shop.state(followed)).isEqualTo("printing");
            laser.on(Operation.getJobAttributes, request -> job(JobState.completed, "none"));
            shop.await(followed, "printed");
            assertThat(laser.received(Operation.printJob)).hasSize(1);
            assertThat(laser.received(Operation.cancelJob)).isEmpty();
        } finally {
            shop.tidy();
        }
    }
}
