package rapgen.spool.dispatch;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.printer.Route;
import rapgen.spool.sender.DeliveryRecord;
import rapgen.spool.store.PrinterStates;
import rapgen.text.Glyphs;

/** Records one printer's faults, and what follows when one lasts: the alert, and the fallback. */
record PrinterHealth(String name, DispatchServices services) {
    private static final Logger LOG = LoggerFactory.getLogger(PrinterHealth.class);
    private static final int LONGEST_REASON = 1000;

    void fault(String reason, @Nullable Route route, boolean mayFallBack) {
        PrinterStates printers = services.store().printers();
        if (printers.of(name).fault().isEmpty()) {
            LOG.warn("Printer {} is at fault, and its files wait: {}", name, brief(reason));
        }
        printers.fault(name, brief(reason));
        Instant since = printers.of(name).faultSince();
        if (since == null) {
            return;
        }
        Instant alert = since.plus((route == null ? Route.Patience.USUAL : route.patience()).alertAfter());
        Route.Fallback fallback = route == null || !mayFallBack ? null : route.fallback();
        // After a fallback, no file may be left whose next try would show that the fault has lasted.
        if ((fallback != null && Fallbacks.useIfDue(name, fallback, services))
                || !alert.isAfter(services.clock().instant())) {
            printers.alertAt(name, alert);
        }
    }

    /** For a delivery that waits for the printer. A database that is away must not break it off. */
    DeliveryRecord.Condition during(Route route) {
        return new DeliveryRecord.Condition() {
            @Override
            public void atFault(String reason) {
                attempt(() -> fault(reason, route, true));
            }

            @Override
            public void working() {
                attempt(() -> services.store().printers().reached(name));
            }
        };
    }

    private void attempt(Runnable change) {
        try {
            change.run();
        } catch (RuntimeException e) {
            LOG.debug("The state of printer {} cannot be recorded just now: {}", name, e.toString());
        }
    }

    /** The other end's words may be anything. */
    static String brief(String reason) {
        return Glyphs.cut(Glyphs.printable(reason), LONGEST_REASON).strip();
    }
}
