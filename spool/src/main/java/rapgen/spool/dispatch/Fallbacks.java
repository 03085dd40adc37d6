package rapgen.spool.dispatch;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.printer.Printer;
import rapgen.config.printer.Route;
import rapgen.jdbc.Slice;
import rapgen.problem.RunFailure;
import rapgen.spool.store.PrinterStates;
import rapgen.spool.store.SpoolEntry;

/** Moves the waiting files of an unreachable printer to its fallback. Each moves once, so none goes back and forth. */
final class Fallbacks {
    private static final Logger LOG = LoggerFactory.getLogger(Fallbacks.class);

    private Fallbacks() {}

    /** Says whether it was. */
    static boolean useIfDue(String printer, Route.Fallback fallback, Office office) {
        PrinterStates.State state = office.store().printers().of(printer);
        if (state.faultSince() == null
                || office.clock().instant().isBefore(state.faultSince().plus(fallback.after()))) {
            return false;
        }
        Printer other = office.home().printers().named(fallback.printer());
        for (SpoolEntry entry :
                office.store().queries().queue(printer, office.clock().instant(), Slice.MOST)) {
            // On another form, a page's number would mean other lines.
            if (!entry.fellBack()
                    && (entry.order().isWhole() || entry.order().form().equals(other.form()))) {
                move(entry, other, "Moved from " + printer + ": " + state.fault() + ".", office);
            }
        }
        return true;
    }

    private static void move(SpoolEntry entry, Printer other, String why, Office office) {
        try {
            office.store().changes().fallBack(entry, entry.order().on(other, office.pagesOn(entry, other.form())), why);
        } catch (RunFailure e) {
            LOG.debug(
                    "Spool file {} stays, as it cannot be laid out for {}: {}",
                    entry.id(),
                    other.name(),
                    e.getMessage());
        }
    }
}
