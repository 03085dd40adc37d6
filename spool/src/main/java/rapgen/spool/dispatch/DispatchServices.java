package rapgen.spool.dispatch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.printer.Printer;
import rapgen.problem.DefinitionException;
import rapgen.problem.WrongCall;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.page.Printout;
import rapgen.spool.sender.Sender;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.PrintOrder;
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
        LiveSettings settings,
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
                    orderNow(entry, printer),
                    printout(file, entry, printer),
                    printer,
                    pdfForText,
                    clock.getZone(),
                    outgoing().resolve(entry.id() + "-" + entry.version()));
        }
    }

    /** The printer table may have given the printer another format since the pages were counted. */
    private PrintOrder orderNow(SpoolEntry entry, Printer printer) {
        PrintOrder order = entry.order();
        if (store.folder().stylingOn(entry, printer).equals(order.styling())) {
            return order;
        }
        if (!order.isWhole()) {
            throw new WrongCall(
                    "printer " + printer.name()
                            + " has another format now, in which its page numbers mean other lines. Print the pages that you want again.");
        }
        return store.folder().orderOn(entry, printer);
    }

    /** The sender that can find out what becomes of a file that a server has left behind. */
    Optional<Sender> followerOf(SpoolEntry left) {
        try {
            return home.printers()
                    .find(left.order().printer())
                    .map(Printer::route)
                    .map(route -> Sender.of(route, settings.now()))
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

    /** A printer that gets only text needs no style, and prints even if that is lost. */
    private Printout printout(SpoolFile file, SpoolEntry entry, Printer printer) {
        Printout printout = store.folder()
                .printout(
                        file,
                        entry.fileName(),
                        entry.part().position(),
                        entry.order().form());
        return entry.deliver().formatsOn(printer).equals(List.of("text"))
                        && !requireNonNull(printer.route()).isMail()
                ? printout
                : printout.in(
                        store.folder().styles().get(entry.order().styling().style()));
    }
}
