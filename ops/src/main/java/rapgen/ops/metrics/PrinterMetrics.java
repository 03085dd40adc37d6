package rapgen.ops.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import rapgen.spool.manager.PrinterStatus;
import rapgen.spool.manager.Printers;
import rapgen.spool.store.SpoolQueries;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** Measures the printers' queues and faults. */
public final class PrinterMetrics {
    public PrinterMetrics(MeterRegistry registry, SpoolStore spool, Printers printers) {
        for (SpoolState state : List.of(SpoolState.WAITING, SpoolState.HELD, SpoolState.PRINTING, SpoolState.FAILED)) {
            Gauge.builder(
                            "rapgen.spool.files",
                            () -> spool.queries().counts().stream()
                                    .filter(count -> count.state() == state)
                                    .mapToLong(SpoolQueries.Count::files)
                                    .sum())
                    .tag("state", state.toString())
                    .description("Spool files that are not finished with")
                    .register(registry);
        }
        Gauge.builder(
                        "rapgen.printers.down",
                        () -> printers.all().stream()
                                .filter(PrinterStatus::isAtFault)
                                .count())
                .description("Printers that have a file to send and are at fault")
                .register(registry);
        for (PrinterStatus.State state : List.of(PrinterStatus.State.RETRYING, PrinterStatus.State.PAUSED)) {
            Gauge.builder(
                            "rapgen.printers",
                            () -> printers.all().stream()
                                    .filter(printer -> printer.state() == state)
                                    .count())
                    .tag("state", state.toString())
                    .description("Printers that take no files")
                    .register(registry);
        }
    }
}
