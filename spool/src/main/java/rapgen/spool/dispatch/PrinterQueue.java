package rapgen.spool.dispatch;

import java.io.IOException;
import java.time.Instant;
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
import rapgen.config.problem.DefinitionException;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.WrongCall;
import rapgen.spool.courier.Courier;
import rapgen.spool.courier.Declined;
import rapgen.spool.courier.Handover;
import rapgen.spool.page.Glyphs;
import rapgen.spool.parcel.Parcel;
import rapgen.spool.store.DeliveryChanges;
import rapgen.spool.store.PrinterStates;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** Sends one printer's files, one at a time and in order. At most one thread is inside it. */
final class PrinterQueue implements Handover.Condition {
    private static final Logger LOG = LoggerFactory.getLogger(PrinterQueue.class);
    private static final int LONGEST_REASON = 1000;

    private final String name;
    private final Office office;
    private final BooleanSupplier served;
    private final SpoolStore store;
    private final AtomicInteger wakeups = new AtomicInteger();
    private final BackOff sending = new BackOff(System::nanoTime);
    private final BackOff asking = new BackOff(System::nanoTime);
    private volatile @Nullable Printer lastTried;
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
        Optional<SpoolEntry> first = store.queries().queue(name, office.clock().instant(), 1).stream()
                .findFirst();
        if (state.paused()
                || first.isEmpty()
                || !served.getAsBoolean()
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
        Handover handover = new Handover(
                store.deliveries(),
                packed,
                office.node(),
                office.cutOff()::get,
                this,
                Verdicts.isLastTry(entry, route, office.clock().instant()));
        try {
            Courier.of(route, office.settings()).send(packed, handover);
        } catch (Declined e) {
            return declined(entry, route, handover, e);
        } catch (IOException e) {
            return handover.hasBegun()
                    ? brokeOff(entry, handover, brief(RunFailure.reason(e)))
                    : down(route, RunFailure.reason(e), true);
        } catch (RuntimeException | OutOfMemoryError e) {
            // A beginning whose answer was lost with the database may still have been committed.
            unrecorded = handover.hasBegun()
                    ? () -> office.brokeOff(entry, handover.delivery(), "a fault in rapgen itself")
                    : () -> store.deliveries().end(entry, Verdicts.waits(entry, handover.delivery()));
            throw e;
        }
        return answered(entry, Verdicts.printed(packed, handover));
    }

    private boolean fail(SpoolEntry entry, @Nullable String reason) {
        store.deliveries().end(entry, Verdicts.failed(entry, entry.delivery(), false, "Not printed: " + reason));
        return true;
    }

    private boolean declined(SpoolEntry entry, Route route, Handover handover, Declined answer) {
        String reason = brief(String.valueOf(answer.getMessage()));
        Function<String, DeliveryChanges.End> failed =
                start -> Verdicts.failed(entry, handover.delivery(), handover.hasBegun(), start + reason + ".");
        return switch (answer.kind()) {
            case WITHDRAWN -> false;
            case NEVER -> answered(entry, failed.apply("Not sent: "));
            case ABORTED -> answered(entry, failed.apply("Not printed to its end: "));
            case LATER ->
                answered(
                        entry,
                        handover.isLastTry()
                                ? failed.apply("Not sent, though tried again and again: ")
                                : Verdicts.putOff(
                                        entry,
                                        handover,
                                        reason,
                                        route,
                                        office.clock().instant()));
            case BUSY, NOT_NOW -> {
                if (handover.hasBegun()) {
                    end(() -> store.deliveries().end(entry, Verdicts.waits(entry, handover.delivery())));
                }
                yield down(route, reason, answer.kind() == Declined.Kind.NOT_NOW);
            }
        };
    }

    /** The file has its answer, and the queue goes on. */
    private boolean answered(SpoolEntry entry, DeliveryChanges.End verdict) {
        dropParcel();
        end(() -> store.deliveries().end(entry, verdict));
        working();
        return true;
    }

    private boolean down(Route route, String reason, boolean mayFallBack) {
        fault(reason);
        if (mayFallBack && route.fallback() != null && Fallbacks.useIfDue(name, route.fallback(), office)) {
            // No file may be left whose next try would show that the fault has lasted.
            alertTime().ifPresent(time -> store.printers().alertAt(name, time));
        }
        return false;
    }

    private boolean brokeOff(SpoolEntry entry, Handover handover, String reason) {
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

    private void settleBrokenOff(@Nullable Route route) {
        try {
            for (SpoolEntry entry : asking.isDue() ? store.queries().unsettled(name) : List.<SpoolEntry>of()) {
                Courier.Finding finding = (route == null
                                ? Optional.<Courier.Finding>empty()
                                : Courier.of(route, office.settings()).inquire(entry))
                        .orElse(new Courier.Finding(SpoolState.HELD, entry.message()));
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
        atFault(reason);
    }

    @Override
    public void atFault(String reason) {
        if (store.printers().of(name).fault().isEmpty()) {
            LOG.warn("Printer {} is at fault, and its files wait: {}", name, brief(reason));
        }
        store.printers().fault(name, brief(reason));
        alertTime()
                .filter(time -> !time.isAfter(office.clock().instant()))
                .ifPresent(time -> store.printers().alertAt(name, time));
    }

    @Override
    public void working() {
        store.printers().reached(name);
    }

    private Optional<Instant> alertTime() {
        Route.Patience patience = Optional.ofNullable(lastTried)
                .map(Printer::route)
                .map(Route::patience)
                .orElse(Route.Patience.USUAL);
        return Optional.ofNullable(store.printers().of(name).faultSince())
                .map(since -> since.plus(patience.alertAfter()));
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
