package rapgen.spool.dispatch;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.printer.Printer;
import rapgen.config.printer.Route;
import rapgen.jdbc.Slice;
import rapgen.problem.RunFailure;
import rapgen.spool.store.PrinterStates;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolFolder;

/** Moves the waiting files of an unreachable printer to its fallback. Each moves once, so none goes back and forth. */
final class Fallbacks {
    private static final Logger LOG = LoggerFactory.getLogger(Fallbacks.class);

    private Fallbacks() {}

    /** Says whether it was. */
    static boolean useIfDue(String printer, Route.Fallback fallback, DispatchServices services) {
        PrinterStates.State state = services.store().printers().of(printer);
        if (state.faultSince() == null
                || services.clock().instant().isBefore(state.faultSince().plus(fallback.after()))) {
            return false;
        }
        Printer other = services.home().printers().named(fallback.printer());
        for (SpoolEntry entry :
                services.store().queries().queue(printer, services.clock().instant(), Slice.MOST)) {
            if (!entry.fellBack() && (entry.system() == null || other.openTo().admits(entry.system()))) {
                move(entry, other, "Moved from " + printer + ": " + state.fault() + ".", services);
            }
        }
        return true;
    }

    private static void move(SpoolEntry entry, Printer other, String why, DispatchServices services) {
        try {
            SpoolFolder folder = services.store().folder();
            // On another form or in another format, a page's number would mean other lines.
            if (entry.order().isWhole() || entry.order().hasPagesOf(other.form(), folder.stylingOn(entry, other))) {
                services.store().changes().fallBack(entry, folder.orderOn(entry, other), why);
            }
        } catch (RunFailure e) {
            LOG.debug(
                    "Spool file {} stays, as it cannot be laid out for {}: {}",
                    entry.id(),
                    other.name(),
                    e.getMessage());
        }
    }
}
