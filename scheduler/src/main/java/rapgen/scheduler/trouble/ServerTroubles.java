package rapgen.scheduler.trouble;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.problem.Wording;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.ports.PortStatus;
import rapgen.spool.manager.PrinterStatus;
import rapgen.spool.manager.Printers;

/** What holds up everyone: a restore, paused ports, and printers that are down or paused. */
record ServerTroubles(JdbcClient jdbc, PhantomPorts ports, Printers printers, Restore restore) {
    Stream<Trouble> all() {
        return Stream.of(
                        restore.held().map(ServerTroubles::restored).stream(),
                        pausedPorts(),
                        printers.all().stream()
                                .flatMap(printer -> of(printer).map(each -> each.onlyFor(printer.openTo())).stream()))
                .flatMap(troubles -> troubles);
    }

    private static Trouble restored(Restore.Held held) {
        String what = Wording.count(held.jobs().size(), "job") + " and "
                + Wording.count(held.spoolFiles().size(), "spool file");
        return Trouble.shared(
                "restore",
                Trouble.Kind.RESTORED,
                "The server was restored from a backup",
                "It holds " + what
                        + ", which may have been run or sent since the backup was made. Release or cancel them, one by"
                        + " one or all at once. Until you decide, a file that arrives for a schedule is recorded as missed.",
                held.restoredAt(),
                "/jobs?state=held",
                new Trouble.Remedy(
                        "Release all",
                        "/api/restore/release",
                        Map.of(),
                        "Run and send " + what + "? What was done after the backup is then done twice."));
    }

    private Stream<Trouble> pausedPorts() {
        List<PortStatus> all = ports.status();
        if (ports.isDraining()) {
            return Stream.of(
                    waitingFor("ports", "No job can start", "The server is draining", "TRUE", "/api/ports/resume"));
        }
        if (!all.isEmpty() && all.stream().allMatch(PortStatus::paused)) {
            return Stream.of(
                    waitingFor("ports", "No job can start", "Every port is paused", "TRUE", resume(all.get(0))));
        }
        return all.stream()
                .filter(port -> port.paused()
                        && waiting("wanted_port = " + port.number()).jobs() > 0)
                .map(port -> waitingFor(
                        "port-" + port.number(),
                        "Jobs wait for port " + port.number(),
                        "It is paused",
                        "wanted_port = " + port.number(),
                        resume(port)));
    }

    private static String resume(PortStatus port) {
        return "/api/ports/" + port.number() + "/resume";
    }

    private record Waiting(long jobs, long first) {}

    private Waiting waiting(String condition) {
        return jdbc.sql("SELECT COUNT(*), MIN(id) FROM job WHERE state = 'QUEUED' AND " + condition)
                .query((row, number) -> new Waiting(row.getLong(1), row.getLong(2)))
                .single();
    }

    private Trouble waitingFor(String key, String title, String why, String condition, String route) {
        Waiting waiting = waiting(condition);
        return Trouble.shared(
                key + "-" + waiting.first(),
                Trouble.Kind.PORT_PAUSED,
                title,
                why + (waiting.jobs() == 0 ? "." : ", with " + Wording.count(waiting.jobs(), "job") + " waiting."),
                null,
                "/jobs?state=queued",
                new Trouble.Remedy("Resume", route));
    }

    private static Optional<Trouble> of(PrinterStatus printer) {
        String route = "/api/printers/" + Trouble.inPath(printer.name()) + "/resume";
        String waiting = Wording.count(printer.waiting(), "file") + " waiting";
        Instant since = printer.since();
        if (printer.isAtFault()) {
            return Optional.of(Trouble.shared(
                    "printer-" + printer.name() + "-" + (since == null ? 0 : since.getEpochSecond()),
                    Trouble.Kind.PRINTER_DOWN,
                    "Printer " + printer.name() + " cannot print",
                    printer.reason() + ". It has " + waiting + ".",
                    since,
                    "/printers",
                    new Trouble.Remedy("Try now", route)));
        }
        return printer.state() == PrinterStatus.State.PAUSED && printer.waiting() > 0
                ? Optional.of(Trouble.shared(
                        "paused-" + printer.name() + "-" + printer.waiting(),
                        Trouble.Kind.PRINTER_PAUSED,
                        "Output waits for printer " + printer.name(),
                        "It is paused, with " + waiting + ".",
                        null,
                        "/spool?state=waiting&printer=" + Trouble.inPath(printer.name()),
                        new Trouble.Remedy("Resume", route)))
                : Optional.empty();
    }
}
