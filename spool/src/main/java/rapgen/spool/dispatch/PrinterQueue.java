package rapgen.spool.dispatch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.config.printer.Route;
import rapgen.config.problem.DefinitionException;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.WrongCall;
import rapgen.spool.courier.Courier;
import rapgen.spool.courier.Declined;
import rapgen.spool.courier.Handover;
import rapgen.spool.page.Glyphs;
import rapgen.spool.parcel.Parcel;
import rapgen.spool.store.PrinterStates;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** Sends one printer's files, one at a time and in order. At most one thread is inside it. */
final class PrinterQueue {
    private static final Logger LOG = LoggerFactory.getLogger(PrinterQueue.class);
    private static final int LONGEST_REASON = 300;

    private final String name;
    private final Office office;
    private final BooleanSupplier served;
    private final SpoolStore store;
    private final AtomicInteger wakeups = new AtomicInteger();
    private final BackOff sending = new BackOff(System::nanoTime);
    private final BackOff asking = new BackOff(System::nanoTime);
    private @Nullable Printer lastTried;
    private boolean failing;

    /** Kept while the printer is away, so that a long report is not laid out again for each try. */
    private volatile @Nullable Parcel parcel;

    /** The end of a delivery that the database has not taken yet. */
    private volatile @Nullable Runnable unrecorded;

    PrinterQueue(String name, Office office, BooleanSupplier served) {
        this.served = served;
        this.name = name;
        this.office = office;
        this.store = office.store();
    }

    boolean hasLooseEnds() {
        return parcel != null || unrecorded != null;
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
            while (more && !office.closing().get()) {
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
            printer = office.home().printers().find(name).orElse(null);
        } catch (DefinitionException e) {
            fault(String.valueOf(e.getMessage()));
            return false;
        }
        Route route = printer == null ? null : printer.route();
        settleBrokenOff(route);
        PrinterStates.State state = store.printers().of(name);
        Optional<SpoolEntry> first = store.queries().queue(name, 1).stream().findFirst();
        if (state.paused()
                || first.isEmpty()
                || !served.getAsBoolean()
                || store.queries().isBusy(name)
                || store.queries().isTaken(name)) {
            dropParcel();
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
        Parcel packed = parcel;
        try {
            if (packed == null || !packed.isFor(entry, printer)) {
                dropParcel();
                packed = office.pack(entry, printer);
                parcel = packed;
            }
        } catch (IOException e) {
            fault("cannot write in " + office.outgoing() + ": " + RunFailure.reason(e));
            return false;
        } catch (RuntimeException e) {
            // No file may block the queue, whatever is wrong with it.
            boolean foreseen = e instanceof RunFailure || e instanceof WrongCall;
            LOG.warn("Spool file {} cannot be printed: {}", entry.id(), e.getMessage(), foreseen ? null : e);
            store.deliveries()
                    .fail(
                            entry,
                            "Not printed: "
                                    + (foreseen
                                            ? e.getMessage()
                                            : "a fault in rapgen itself. The server's log has the details."));
            return true;
        }
        Handover handover = new Handover(store.deliveries(), packed, office.node(), office.cutOff()::get);
        try {
            Courier.of(route, office.settings()).send(packed, handover);
        } catch (IOException e) {
            return failed(entry, route, handover, e);
        } catch (RuntimeException | OutOfMemoryError e) {
            // A beginning whose answer was lost with the database may still have been committed.
            unrecorded = handover.hasBegun()
                    ? () -> office.brokeOff(entry, handover.delivery(), "a fault in rapgen itself")
                    : () -> store.deliveries().notTaken(entry.id(), handover.delivery(), SpoolState.WAITING, "");
            throw e;
        }
        String message = Stream.concat(
                        Stream.of(entry.fellBack() ? entry.message() : "", handover.note()),
                        packed.warnings().stream().map(text -> "Warning: " + text))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        dropParcel();
        end(() -> store.deliveries().printed(entry.id(), handover.delivery(), message));
        store.printers().reached(name);
        return true;
    }

    private boolean failed(SpoolEntry entry, Route route, Handover handover, IOException failure) {
        Declined.Kind kind = failure instanceof Declined declined ? declined.kind() : null;
        String reason = brief(RunFailure.reason(failure));
        if (kind == Declined.Kind.WITHDRAWN) {
            return false;
        }
        if (kind == null && handover.hasBegun()) {
            end(() -> office.brokeOff(entry, handover.delivery(), reason));
            asking.reset();
            // Unless it was stopped on purpose, the printer gets a rest before it is given the next file.
            boolean byItself = !office.cutOff().get()
                    && store.queries().unsettled(name).stream().anyMatch(other -> other.id() == entry.id());
            if (byItself) {
                fault(reason);
            }
            return !byItself;
        }
        boolean never = kind == Declined.Kind.NEVER;
        String message = never ? "Not sent: " + reason + "." : entry.message();
        if (handover.hasBegun()) {
            end(() -> store.deliveries()
                    .notTaken(
                            entry.id(), handover.delivery(), never ? SpoolState.FAILED : SpoolState.WAITING, message));
        } else if (never) {
            store.deliveries().fail(entry, message);
        }
        if (!never) {
            fault(reason);
            if (kind != Declined.Kind.BUSY && route.fallback() != null) {
                Fallbacks.useIfDue(name, route.fallback(), office);
            }
        }
        return never;
    }

    private void settleBrokenOff(@Nullable Route route) {
        try {
            for (SpoolEntry entry : asking.isDue() ? store.queries().unsettled(name) : List.<SpoolEntry>of()) {
                Courier.Finding finding = (route == null
                                ? Optional.<Courier.Finding>empty()
                                : Courier.of(route, office.settings()).inquire(entry))
                        .orElse(new Courier.Finding(SpoolState.HELD, entry.message()));
                store.deliveries().settle(entry, finding.state(), finding.message());
            }
        } catch (IOException e) {
            asking.failed();
        }
    }

    private void fault(String reason) {
        if (store.printers().of(name).fault().isEmpty()) {
            LOG.warn("Printer {} is tried again later: {}", name, brief(reason));
        }
        sending.failed();
        store.printers().fault(name, brief(reason));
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

    private void dropParcel() {
        Optional.ofNullable(parcel).ifPresent(Parcel::close);
        parcel = null;
    }

    /** The other end's words may be anything. */
    private static String brief(String reason) {
        return Glyphs.cut(Glyphs.printable(reason), LONGEST_REASON).strip();
    }
}
