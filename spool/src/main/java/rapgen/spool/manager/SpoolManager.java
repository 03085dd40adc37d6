package rapgen.spool.manager;

import java.io.IOException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.Printer;
import rapgen.jdbc.HistorySearch;
import rapgen.jdbc.Slice;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.page.PageRange;
import rapgen.spool.store.PrintOrder;
import rapgen.spool.store.SpoolChanges;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolFilter;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;
import rapgen.spool.store.Styling;

/**
 * Controls spool files. Each call is on disk when it returns; one that the file's state forbids is a {@link Conflict}.
 *
 * <p>Routes control spool files through this class, and read them through {@link SpoolReader}. New files come in by
 * {@link SpoolStore#add}, and a {@code PrinterQueue} sends them.
 */
public final class SpoolManager {
    private static final Set<SpoolState> MOVABLE =
            EnumSet.of(SpoolState.WAITING, SpoolState.HELD, SpoolState.FAILED, SpoolState.STORED);

    private final SpoolStore store;
    private final SpoolChanges changes;

    private final Home home;

    public SpoolManager(SpoolStore store, Home home) {
        this.store = store;
        this.changes = store.changes();

        this.home = home;
    }

    /** Newest first. Pass a slice's {@code next} as {@code after}, and {@link Long#MAX_VALUE} for the first. */
    public Slice<SpoolEntry> list(SpoolFilter filter, HistorySearch search, int limit, long after) {
        return store.queries().list(filter, search, limit, after);
    }

    public SpoolEntry get(long id) {
        return store.queries().get(id);
    }

    /** One that is being sent stays printing for the moment that it takes to stop. */
    public SpoolEntry hold(long id, String user) {
        return after(changes.hold(id, "Held by " + user + "."), id, "only one that waits or prints can be held");
    }

    /** A burst that is held for its warnings takes its parts along. They go first, so a crash leaves it to be released again. */
    public SpoolEntry release(long id) {
        SpoolEntry entry = get(id);
        List<SpoolEntry> parts =
                entry.state() == SpoolState.HELD ? store.queries().heldWith(entry) : List.of();
        parts.forEach(part -> changes.release(part.id(), ""));
        return after(
                changes.release(
                        id,
                        entry.message().startsWith(SpoolStore.SPLIT)
                                ? entry.message().lines().findFirst().orElse("")
                                : ""),
                id,
                "only one that is held, has failed or has refused addresses can be released");
    }

    /** Releases each of a job's files that waits for an operator. */
    public void releaseAll(long job) {
        List<SpoolEntry> waiting = store.queries().awaitingOperator(job, Integer.MAX_VALUE);
        if (waiting.isEmpty()) {
            throw new Conflict("job " + job + " has no output that is held, has failed or was refused.");
        }
        for (SpoolEntry seen : waiting) {
            // The parts of a burst that is held for its warnings go with their whole.
            if (get(seen.id()).version() == seen.version()) {
                release(seen.id());
            }
        }
    }

    /** The file stays in the spool, and can be printed later. Parts that are held with it are cancelled too. */
    public SpoolEntry cancel(long id, String user) {
        String message = "Cancelled by " + user + ".";
        store.queries().heldWith(get(id)).forEach(part -> changes.cancel(part.id(), message));
        return after(changes.cancel(id, message), id, "there is no printing to cancel");
    }

    /** Sends mail that has not arrived to other addresses, which its printer must allow. */
    public SpoolEntry address(long id, List<String> to) {
        SpoolEntry entry = get(id);
        if (to.isEmpty()) {
            throw new WrongCall("give at least one address.");
        }
        Deliver addressed = Deliver.AS_USUAL.addressed(to);
        addressed.check(entry.printersIn(home).named(entry.order().printer()));
        require(entry.mayBeAddressed(), entry, "only mail that has not arrived can get another address");
        return unchangedUntil(changes.readdress(entry, addressed.to()), id);
    }

    public SpoolEntry copies(long id, int copies) {
        return after(changes.setCopies(id, Printer.checkedCopies(copies)), id, "print it again to get more copies");
    }

    /** Lays it out for the other printer's form, and puts it last in that queue. One that is held stays so. */
    public SpoolEntry move(long id, String printerName) {
        SpoolEntry entry = get(id);
        Printer printer = entry.printersIn(home).named(printerName);
        require(
                MOVABLE.contains(entry.state()),
                entry,
                entry.state() == SpoolState.PRINTING
                        ? "hold it before you move it"
                        : "print it again on the other printer");
        Styling styling = store.folder().stylingOn(entry, printer);
        require(
                entry.order().isWhole() || entry.order().hasPagesOf(printer.form(), styling),
                entry,
                "its page numbers mean other lines "
                        + (styling.typesetOn() == null ? "on the form of " : "in the PDF of ") + printer.name()
                        + ". Cancel it, and print the pages that you want there");
        PrintOrder order = store.folder().orderOn(entry, printer);
        SpoolState free = printer.route() == null || order.pages() == 0 ? SpoolState.STORED : SpoolState.WAITING;
        SpoolState onRelease = entry.onRelease() == null ? null : free;
        SpoolState state = entry.state() == SpoolState.HELD && (free == SpoolState.WAITING || onRelease != null)
                ? SpoolState.HELD
                : free;
        OutgoingFile.requireSupport(printer, entry.deliver(), order);
        return unchangedUntil(
                changes.reorder(entry, order, state, onRelease, state == SpoolState.HELD ? entry.message() : ""), id);
    }

    /**
     * Prints it, or prints it again. If it still waits or prints, that goes on, and the answer is a new spool file that shares
     * its rows.
     *
     * @param printerName null for the one that it has
     * @param pages as numbered on that printer's form, or in its typeset PDF
     * @param copies null for the printer's usual number
     */
    public SpoolEntry print(long id, @Nullable String printerName, PageRange pages, @Nullable Integer copies) {
        SpoolEntry entry = get(id);
        Printer printer = entry.printersIn(home)
                .named(Objects.requireNonNullElse(printerName, entry.order().printer()));
        PrintOrder order = store.folder()
                .orderOn(entry, printer)
                .of(pages, Printer.checkedCopies(Objects.requireNonNullElse(copies, printer.copies())));
        if (pages.first() > order.pages()) {
            throw new WrongCall("spool file " + id + " has only " + Wording.count(order.pages(), "page") + " on "
                    + printer.name() + ".");
        }
        OutgoingFile.requireSupport(Printers.withDestination(printer), entry.deliver(), order);
        return entry.state() == SpoolState.WAITING || entry.state() == SpoolState.PRINTING
                ? store.addReprint(entry, order)
                : unchangedUntil(changes.reorder(entry, order, SpoolState.WAITING, null, ""), id);
    }

    /** Goes on from a page of a copy, and then prints the copies after it. */
    public SpoolEntry resume(long id, long page, int copy) {
        SpoolEntry entry = get(id);
        PrintOrder order = entry.order();
        require(
                entry.state() != SpoolState.PRINTING && entry.state() != SpoolState.WAITING,
                entry,
                "hold it before you resume it");
        if (page < order.range().first() || page > order.lastPage()) {
            throw new WrongCall("the page must be from " + order.range().first() + " to " + order.lastPage() + ".");
        }
        if (copy < 1 || copy > order.copies()) {
            throw new WrongCall("the copy must be from 1 to " + order.copies() + ".");
        }
        Printer printer = entry.printersIn(home).named(order.printer());
        OutgoingFile.requireSupport(Printers.withDestination(printer), entry.deliver(), order.from(copy, page));
        return unchangedUntil(changes.resume(entry, order.from(copy, page)), id);
    }

    /** True keeps it until it is deleted; false leaves it to the usual retention. */
    public SpoolEntry keep(long id, boolean kept) {
        return unchangedUntil(changes.keep(id, kept), id);
    }

    /** Lets housekeeping delete it from that time on, though not before it is printed or cancelled. */
    public SpoolEntry expire(long id, Instant at) {
        return unchangedUntil(changes.expireAt(id, at), id);
    }

    /** Gives it as it was. */
    public SpoolEntry delete(long id) {
        SpoolEntry entry = get(id);
        try {
            if (!store.delete(id)) {
                require(false, get(id), "cancel it before you delete it");
            }
            return entry;
        } catch (IOException e) {
            throw RunFailure.of("cannot delete the file of spool file " + id, e);
        }
    }

    private SpoolEntry after(boolean changed, long id, String rule) {
        SpoolEntry entry = get(id);
        require(changed, entry, rule);
        return entry;
    }

    private SpoolEntry unchangedUntil(boolean changed, long id) {
        return after(changed, id, "it has just changed, so look at it and try again");
    }

    private static void require(boolean allowed, SpoolEntry entry, String rule) {
        if (!allowed) {
            throw new Conflict("spool file " + entry.id() + " is " + entry.state() + ": " + rule + ".");
        }
    }
}
