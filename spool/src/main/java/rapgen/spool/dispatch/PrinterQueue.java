package rapgen.spool.dispatch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.config.printer.Route;
import rapgen.problem.DefinitionException;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.sender.Declined;
import rapgen.spool.sender.DeliveryRecord;
import rapgen.spool.sender.PrinterStalled;
import rapgen.spool.sender.Sender;
import rapgen.spool.store.DeliveryChanges;
import rapgen.spool.store.PrinterStates;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** Sends one printer's files, one at a time and in order. At most one thread is inside it. */
final class PrinterQueue {
    private static final Logger LOG = LoggerFactory.getLogger(PrinterQueue.class);

    private final String name;
    private final DispatchServices services;
    private final BooleanSupplier served;
    private final SpoolStore store;
    private final PrinterHealth health;
    private final AtomicInteger wakeups = new AtomicInteger();
    private final BackOff sending = new BackOff(System::nanoTime);
    private final BackOff asking = new BackOff(System::nanoTime);
    private @Nullable Printer lastTried;
    private boolean failing;
    private boolean packedPdfForText;

    /** Kept while the printer is away, so that a long report is not laid out again for each try. */
    private volatile @Nullable OutgoingFile outgoing;

    /** The end of a delivery that the database has not taken yet. */
    private volatile @Nullable Runnable unrecorded;

    private interface Errand {
        void run() throws IOException;
    }

    PrinterQueue(String name, DispatchServices services, BooleanSupplier served) {
        this.served = served;
        this.name = name;
        this.services = services;
        this.store = services.store();
        this.health = new PrinterHealth(name, services);
    }

    boolean hasLooseEnds() {
        return outgoing != null || unrecorded != null;
    }

    void wake(Executor threads) {
        if (wakeups.getAndIncrement() == 0) {
            threads.execute(() -> {
                for (int seen = wakeups.get(); seen > 0; seen = wakeups.addAndGet(-seen)) {
                    work();
                }
            });
        }
    }

    private void work() {
        try {
            boolean more = true;
            while (more && !services.closing().get()) {
                more = sendNext();
            }
            failing = false;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!failing) {
                LOG.warn("Printer {} cannot go on just now, and keeps trying.", name, e);
            }
            failing = true;
        }
    }

    /** Says whether to go on at once. */
    private boolean sendNext() {
        record();
        Printer printer;
        try {
            printer = services.home().printers().find(name).orElse(null);
        } catch (DefinitionException e) {
            fault(String.valueOf(e.getMessage()));
            return false;
        }
        Route route = printer == null ? null : printer.route();
        Optional<SpoolEntry> left = store.queries().beingSentBy(DispatchServices.NOBODY).stream()
                .filter(entry -> entry.order().printer().equals(name))
                .findFirst();
        if (left.isPresent() && served.getAsBoolean()) {
            return takeOver(left.get(), route);
        }
        settleBrokenOff(route);
        PrinterStates.State state = store.printers().of(name);
        Optional<SpoolEntry> first = store
                .queries()
                .queue(name, services.clock().instant(), 1)
                .stream()
                .findFirst();
        if (state.paused()
                || first.isEmpty()
                || !served.getAsBoolean()
                || store.queries().isTaken(name)) {
            dropOutgoing();
            return false;
        }
        if (printer == null || route == null) {
            fault(PrinterTable.FILE + " no longer gives it a destination. Mend that, or move its spool files");
            return false;
        }
        if (state.fault().isEmpty() || !printer.equals(lastTried)) {
            sending.reset();
        }
        lastTried = printer;
        return sending.isDue() && send(first.get(), printer, route);
    }

    private boolean send(SpoolEntry entry, Printer printer, Route route) {
        Sender sender = Sender.of(route, services.settings().now());
        boolean pdfForText;
        try {
            pdfForText = sender.wantsPdfForText();
        } catch (IOException e) {
            boolean busy = e instanceof Declined answer && answer.kind() == Declined.Kind.BUSY;
            return down(route, RunFailure.reason(e), !busy);
        }
        OutgoingFile packed = outgoing;
        try {
            if (packed == null || !packed.isFor(entry, printer) || pdfForText != packedPdfForText) {
                dropOutgoing();
                packed = services.pack(entry, printer, pdfForText);
                packedPdfForText = pdfForText;
                outgoing = packed;
            }
        } catch (IOException e) {
            fault("cannot write in " + services.outgoing() + ": " + RunFailure.reason(e));
            return false;
        } catch (RuntimeException e) {
            // No file may block the queue, whatever is wrong with it.
            boolean foreseen = e instanceof RunFailure || e instanceof WrongCall;
            if (!foreseen) {
                LOG.error("Spool file {} met a fault in rapgen.", entry.id(), e);
            }
            return fail(
                    entry, foreseen ? e.getMessage() : "a fault in rapgen itself. The server's log has the details.");
        }
        Optional<SpoolEntry> namesake = route.replace()
                ? store.queries().namesake(entry, packed.document().name())
                : Optional.empty();
        if (namesake.isPresent()) {
            return fail(
                    entry,
                    "it would replace " + packed.document().name() + ", which is spool file "
                            + namesake.get().id() + " of the same job. Give each part a name of its own.");
        }
        DeliveryRecord deliveryRecord = new DeliveryRecord(
                store.deliveries(),
                packed,
                services.node(),
                services.cutOff()::get,
                health.during(route),
                DeliveryOutcomes.isLastTry(entry, route, services.clock().instant()));
        OutgoingFile sent = packed;
        return carry(entry, route, deliveryRecord, packed.warnings(), () -> sender.send(sent, deliveryRecord));
    }

    /** Goes on following a job that a server has left at the printer. */
    private boolean takeOver(SpoolEntry left, @Nullable Route route) {
        Optional<Sender> sender = services.followerOf(left);
        if (route == null || sender.isEmpty()) {
            services.brokeOff(left, left.delivery(), "the server went down");
            return true;
        }
        DeliveryRecord deliveryRecord = DeliveryRecord.takenOver(
                store.deliveries(), left, services.node(), services.cutOff()::get, health.during(route));
        // A change whose answer was lost with the database may still have been committed.
        unrecorded = () -> store.deliveries().passOn(left.id(), services.node(), DispatchServices.NOBODY);
        boolean mine = store.deliveries().passOn(left.id(), DispatchServices.NOBODY, services.node());
        unrecorded = null;
        return mine
                && carry(
                        left,
                        route,
                        deliveryRecord,
                        List.of(),
                        () -> sender.get().follow(left, deliveryRecord));
    }

    private boolean carry(
            SpoolEntry entry, Route route, DeliveryRecord deliveryRecord, List<String> warnings, Errand errand) {
        try {
            errand.run();
        } catch (Declined e) {
            return declined(entry, route, deliveryRecord, e);
        } catch (IOException e) {
            return deliveryRecord.hasBegun()
                    ? brokeOff(entry, route, deliveryRecord, e)
                    : down(route, RunFailure.reason(e), true);
        } catch (RuntimeException | OutOfMemoryError e) {
            // A beginning whose answer was lost with the database may still have been committed.
            unrecorded = deliveryRecord.hasBegun()
                    ? () -> services.brokeOff(entry, deliveryRecord.delivery(), "a fault in rapgen itself")
                    : () -> store.deliveries().end(entry, DeliveryOutcomes.waits(entry, deliveryRecord.delivery()));
            throw e;
        }
        return answered(entry, DeliveryOutcomes.printed(entry, deliveryRecord, warnings));
    }

    private boolean fail(SpoolEntry entry, @Nullable String reason) {
        store.deliveries()
                .end(entry, DeliveryOutcomes.failed(entry, entry.delivery(), false, "Not printed: " + reason));
        return true;
    }

    private boolean declined(SpoolEntry entry, Route route, DeliveryRecord deliveryRecord, Declined answer) {
        String reason = PrinterHealth.brief(String.valueOf(answer.getMessage()));
        Function<String, DeliveryChanges.End> failed = start -> DeliveryOutcomes.failed(
                entry, deliveryRecord.delivery(), deliveryRecord.hasBegun(), start + reason + ".");
        return switch (answer.kind()) {
            case WITHDRAWN -> false;
            case NEVER -> answered(entry, failed.apply("Not sent: "));
            case ABORTED -> answered(entry, failed.apply("Not printed to its end: "));
            case LATER ->
                answered(
                        entry,
                        deliveryRecord.isLastTry()
                                ? failed.apply("Not sent, though tried again and again: ")
                                : DeliveryOutcomes.putOff(
                                        entry,
                                        deliveryRecord,
                                        reason,
                                        route,
                                        services.clock().instant()));
            case BUSY, NOT_NOW -> {
                if (deliveryRecord.hasBegun()) {
                    end(() -> store.deliveries().end(entry, DeliveryOutcomes.waits(entry, deliveryRecord.delivery())));
                }
                yield down(route, reason, answer.kind() == Declined.Kind.NOT_NOW);
            }
        };
    }

    /** The file has its answer, and the queue goes on. */
    private boolean answered(SpoolEntry entry, DeliveryChanges.End verdict) {
        dropOutgoing();
        end(() -> store.deliveries().end(entry, verdict));
        store.printers().reached(name);
        return true;
    }

    private boolean down(Route route, String reason, boolean mayFallBack) {
        sending.failed();
        health.fault(reason, route, mayFallBack);
        return false;
    }

    private boolean brokeOff(SpoolEntry entry, Route route, DeliveryRecord deliveryRecord, IOException failure) {
        String reason = PrinterHealth.brief(RunFailure.reason(failure));
        end(() -> services.brokeOff(entry, deliveryRecord.delivery(), reason));
        asking.reset();
        // Unless it was stopped on purpose, the printer gets a rest before it is given the next file.
        boolean byItself = !services.cutOff().get()
                && store.queries().unsettled(name).stream().anyMatch(other -> other.id() == entry.id());
        if (byItself) {
            down(route, reason, failure instanceof PrinterStalled);
            if (failure instanceof PrinterStalled) {
                sending.rest(route.timeout());
            }
        }
        return !byItself;
    }

    private void settleBrokenOff(@Nullable Route route) {
        try {
            for (SpoolEntry entry : asking.isDue() ? store.queries().unsettled(name) : List.<SpoolEntry>of()) {
                Sender.Finding finding = (route == null
                                ? Optional.<Sender.Finding>empty()
                                : Sender.of(route, services.settings().now()).inquire(entry))
                        .orElse(new Sender.Finding(SpoolState.HELD, entry.message()));
                if (finding.state() == SpoolState.FAILED) {
                    LOG.warn("Spool file {} for {}: {}", entry.id(), name, finding.message());
                }
                store.deliveries().settle(entry, finding.state(), finding.message());
            }
        } catch (IOException e) {
            asking.failed();
        }
    }

    private void fault(String reason) {
        sending.failed();
        health.fault(reason, lastTried == null ? null : lastTried.route(), false);
    }

    private void end(Runnable change) {
        unrecorded = change;
        record();
    }

    private void record() {
        Runnable change = unrecorded;
        if (change != null) {
            change.run();
            unrecorded = null;
        }
    }

    private void dropOutgoing() {
        Optional.ofNullable(outgoing).ifPresent(OutgoingFile::close);
        outgoing = null;
    }
}
