package rapgen.definition.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.config.style.Style;
import rapgen.definition.report.Report;
import rapgen.problem.WrongCall;

/** A printer that gets a spool file of a job, and what is asked of it. */
public record DeliveryTarget(Printer printer, Deliver entry) {
    /** The start's {@code deliver}, else the start's printer, else the report's {@code deliver}, else the usual printer. */
    public static List<DeliveryTarget> allOf(Report report, StartRequest request, PrinterTable all) {
        PrinterTable table = all.seenBy(report.system().number());
        List<Deliver> entries = request.output().deliver() != null
                        && !request.output().deliver().isEmpty()
                ? request.output().deliver()
                : request.output().printer() == null ? report.defaults().deliver() : List.of();
        if (entries.isEmpty()) {
            return List.of(new DeliveryTarget(StartParameters.printer(report, request, table), Deliver.AS_USUAL));
        }
        if (entries.size() > Deliver.MOST_ENTRIES || entries.stream().anyMatch(Objects::isNull)) {
            throw new WrongCall("deliver is a list of at most " + Deliver.MOST_ENTRIES + " entries.");
        }
        List<DeliveryTarget> targets = new ArrayList<>();
        for (Deliver entry : entries) {
            try {
                Printer printer = entry.printer() == null
                        ? usualFor(entry, StartParameters.printer(report, request, table), table)
                        : table.named(entry.printer());
                entry.check(printer);
                DeliveryTarget target = new DeliveryTarget(printer, entry.on(printer.name()));
                target.requireAddress(report);
                targets.add(target);
            } catch (WrongCall e) {
                throw new WrongCall("entry " + (targets.size() + 1) + " of deliver: " + e.getMessage());
            }
        }
        return targets;
    }

    /** The name of the style: that of the start, else of the entry, the printer, the report or its system. */
    public String style(Report report, StartRequest request) {
        return Stream.of(
                        request.output().style(),
                        entry.style(),
                        printer.style(),
                        report.defaults().style())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Style.PLAIN.name());
    }

    /** What can only be mail goes to the table's first mail printer, unless the usual printer is one. */
    private static Printer usualFor(Deliver entry, Printer usual, PrinterTable table) {
        return Stream.concat(Stream.of(usual), table.printers().stream())
                .filter(printer -> !entry.needsMail()
                        || (printer.route() != null && printer.route().isMail()))
                .findFirst()
                .orElse(usual);
    }

    private void requireAddress(Report report) {
        if (printer.route() != null
                && printer.route().to() instanceof Destination.Mail mail
                && mail.addresses().isEmpty()
                && entry.to().isEmpty()
                && (report.burst() == null || report.burst().to() == null)) {
            throw new WrongCall("printer " + printer.name() + " has no address of its own. Give the entry a \"to\".");
        }
    }
}
