package rapgen.scheduler.alert;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rapgen.jdbc.Durability;
import rapgen.problem.Wording;
import rapgen.scheduler.queue.JobQueue;
import rapgen.spool.store.PrinterStates;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolQueries;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;
import rapgen.spool.store.UnalertedFiles;

/** Raises one alert for all the files of a job that have failed or are held, and one for a printer that stays down. */
public final class OutputAlerts {
    private static final int MOST_NAMED = 50;

    private final Durability database;
    private final SpoolStore spool;
    private final JobQueue queue;
    private final AlertOutbox alerts;
    private final Clock clock;

    public OutputAlerts(Durability database, SpoolStore spool, JobQueue queue, AlertOutbox alerts, Clock clock) {
        this.database = database;
        this.spool = spool;
        this.queue = queue;
        this.alerts = alerts;
        this.clock = clock;
    }

    /** Marking a trouble as told and saving its alert are one transaction, so a kill neither loses nor doubles it. */
    public void raiseDue() {
        for (long job : spool.troubles().dueJobs()) {
            raise(() -> ofFiles(job, spool.troubles().take(job, MOST_NAMED)));
        }
        for (String printer : spool.printers().dueForAlert()) {
            raise(() -> spool.printers().takeAlert(printer) ? Optional.of(ofPrinter(printer)) : Optional.empty());
        }
    }

    private void raise(Supplier<Optional<Alert>> taking) {
        database.commit(() -> {
            Optional<Alert> alert = taking.get();
            alert.ifPresent(alerts::raise);
            return alert;
        });
    }

    private Optional<Alert> ofFiles(long job, UnalertedFiles.Told told) {
        if (told.first().isEmpty()) {
            return Optional.empty();
        }
        SpoolEntry first = told.first().get(0);
        boolean held = told.held() == told.files();
        boolean forWarnings = first.onRelease() != null;
        List<String> lines = new ArrayList<>();
        if (forWarnings) {
            lines.add(first.message());
        } else {
            queue.queries()
                    .find(job)
                    .ifPresent(found -> lines.add(found.delivery().counted() + "."));
            told.first().forEach(entry -> lines.add(entry.described()));
            if (spool.queries().hasUntried(job)) {
                lines.add("More may follow, since not all files have been tried. The job's page is kept up to date.");
            }
            if (told.files() > told.first().size()) {
                lines.add("The job's page leads to the other "
                        + (told.files() - told.first().size()) + ".");
            }
        }
        return Optional.of(Alert.ofJob(
                held ? "output-held" : "output-failed",
                job,
                first.code(),
                first.title(),
                !held
                        ? "has output that was not delivered"
                        : "waits for an operator in "
                                + (told.files() == 1 ? "spool file " + first.id() : told.files() + " spool files"),
                String.join("\n", lines),
                clock.instant()));
    }

    private Alert ofPrinter(String printer) {
        PrinterStates.State state = spool.printers().of(printer);
        long waiting = spool.queries().counts().stream()
                .filter(count -> count.printer().equals(printer)
                        && (count.state() == SpoolState.WAITING || count.state() == SpoolState.PRINTING))
                .mapToLong(SpoolQueries.Count::files)
                .sum();
        return Alert.ofPrinter(
                printer,
                "It has been at fault since "
                        + requireNonNull(state.faultSince()).truncatedTo(ChronoUnit.SECONDS) + ", with "
                        + Wording.count(waiting, "file") + " waiting: " + state.fault() + ".",
                clock.instant());
    }
}
