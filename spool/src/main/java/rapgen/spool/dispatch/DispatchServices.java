package rapgen.spool.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.printer.Form;
import rapgen.config.printer.Printer;
import rapgen.problem.DefinitionException;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.page.Printout;
import rapgen.spool.sender.Sender;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolStore;

/**
 * What the queues of one server share.
 *
 * @param closing no further delivery starts
 * @param cutOff those that are under way stop too
 */
record DispatchServices(
        SpoolStore store,
        Home home,
        Settings settings,
        Clock clock,
        String node,
        AtomicBoolean closing,
        AtomicBoolean cutOff) {
    /** The node of a file that its printer has, and that no server follows just now. */
    static final String NOBODY = "";

    private static final Logger LOG = LoggerFactory.getLogger(DispatchServices.class);

    Path outgoing() {
        return store.folder().outgoing().resolve(node.replaceAll("[^\\w-]", "_"));
    }

    OutgoingFile pack(SpoolEntry entry, Printer printer, boolean pdfForText) throws IOException {
        try (SpoolFile file = store.folder().open(entry.fileName())) {
            return new OutgoingFile(
                    entry,
                    printout(file, entry, entry.order().form()),
                    printer,
                    pdfForText,
                    clock.getZone(),
                    outgoing().resolve(entry.id() + "-" + entry.version()));
        }
    }

    long pagesOn(SpoolEntry entry, Form form) {
        try (SpoolFile file = store.folder().open(entry.fileName())) {
            return printout(file, entry, form).count();
        }
    }

    /** The sender that can find out what becomes of a file that a server has left behind. */
    Optional<Sender> followerOf(SpoolEntry left) {
        try {
            return home.printers()
                    .find(left.order().printer())
                    .map(Printer::route)
                    .map(route -> Sender.of(route, settings))
                    .filter(sender -> sender.canFollow(left));
        } catch (DefinitionException e) {
            return Optional.empty();
        }
    }

    void brokeOff(SpoolEntry entry, Delivery delivery, String reason) {
        String howFar = delivery.sent().described(entry.order());
        LOG.warn(
                "Spool file {} broke off on its way to {}: {}.{}",
                entry.id(),
                entry.order().printer(),
                reason,
                howFar);
        store.deliveries()
                .brokeOff(
                        entry.id(),
                        delivery,
                        "Broke off: " + reason + "." + howFar
                                + " See what has arrived; then resume it from a page, release it to send it again, or cancel it.",
                        howFar);
    }

    private Printout printout(SpoolFile file, SpoolEntry entry, Form form) {
        return store.folder().printout(file, entry.fileName(), entry.part().position(), form);
    }
}
