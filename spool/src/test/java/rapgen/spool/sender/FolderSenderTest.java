package rapgen.spool.sender;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.PrinterTable;
import rapgen.spool.file.Part;
import rapgen.spool.page.PageRange;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.DeliveryState;
import rapgen.spool.store.PrintOrder;
import rapgen.spool.store.Recipients;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

class FolderSenderTest {
    private static final String DRAFT = ".rapgen-0a1b.part";

    @TempDir
    Path folder;

    private static Optional<SpoolState> afterCrash(Path destination) throws IOException {
        SpoolEntry entry = new SpoolEntry(
                1,
                1L,
                1,
                "090101",
                "Report",
                "ann",
                "a.spool",
                0,
                Instant.EPOCH,
                null,
                new Part(Part.WHOLE, "", null),
                false,
                null,
                0,
                SpoolState.HELD,
                null,
                "",
                new PrintOrder(PrinterTable.DEFAULT.first(), 1, PageRange.ALL, 1),
                Deliver.AS_USUAL,
                null,
                false,
                true,
                null,
                new Delivery("node", DRAFT, Delivery.Sent.NOTHING, Recipients.NONE, null),
                DeliveryState.PENDING);
        return new FolderSender(destination).inquire(entry).map(Sender.Finding::state);
    }

    @Test
    void a_draft_that_was_never_renamed_is_sent_again() throws IOException {
        Files.createFile(folder.resolve(DRAFT));
        assertThat(afterCrash(folder)).hasValue(SpoolState.WAITING);
    }

    @Test
    void a_draft_that_is_gone_has_arrived() throws IOException {
        assertThat(afterCrash(folder)).hasValue(SpoolState.PRINTED);
    }

    @Test
    void a_folder_that_is_gone_proves_nothing() throws IOException {
        assertThat(afterCrash(folder.resolve("away"))).isEmpty();
    }
}
