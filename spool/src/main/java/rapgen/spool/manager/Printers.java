package rapgen.spool.manager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.Printout;
import rapgen.spool.store.JobOutput;
import rapgen.spool.store.PrintOrder;
import rapgen.spool.store.PrinterStates;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolQueries;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** Shows and controls printers. Their destinations are set in the printer table, and nowhere else. */
public final class Printers {
    private final SpoolStore store;
    private final Home home;

    public Printers(SpoolStore store, Home home) {
        this.store = store;
        this.home = home;
    }

    /** In the table's order, so the default is first. */
    public List<PrinterStatus> all() {
        PrinterTable table = home.printers();
        List<SpoolQueries.Count> counts = store.queries().counts();
        return Stream.concat(
                        table.printers().stream().map(Printer::name),
                        counts.stream().map(SpoolQueries.Count::printer))
                .distinct()
                .map(name -> status(name, table.find(name).orElse(null), counts))
                .toList();
    }

    /** Those that are open to one of some systems; null for all systems. */
    public List<PrinterStatus> openTo(@Nullable Set<Integer> systems) {
        return all().stream()
                .filter(printer -> printer.openTo().admitsAnyOf(systems))
                .toList();
    }

    public PrinterStatus get(String name) {
        return get(name, null);
    }

    public PrinterStatus get(String name, @Nullable Set<Integer> systems) {
        List<PrinterStatus> all = openTo(systems);
        return all.stream()
                .filter(printer -> printer.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new NotFound("there is no printer " + Wording.quote(name) + "."
                        + Wording.suggest(
                                name, all.stream().map(PrinterStatus::name).toList())));
    }

    /** The file that is being sent is finished, and no other starts. */
    public PrinterStatus pause(String name) {
        store.printers().pause(get(name).name());
        return get(name);
    }

    /** A printer that is being retried is tried at once. */
    public PrinterStatus resume(String name) {
        store.printers().resume(get(name).name());
        return get(name);
    }

    /** Queues a page that shows the form's edges and some letters beyond ASCII. */
    public SpoolEntry printTestPage(String name, String user) {
        Printer printer = home.printers().named(get(name).name());
        String key = UUID.randomUUID().toString();
        Path draft = store.folder().outgoing().resolve(key);
        try {
            Files.createDirectories(store.folder().outgoing());
            TestPage.write(printer, draft);
            long bytes = Files.size(draft);
            String fileName = store.folder().receive(draft, key);
            try (SpoolFile file = store.folder().open(fileName)) {
                return store.addAlone(new JobOutput(
                        new JobOutput.Origin(null, null, "", file.layout().title(), user),
                        fileName,
                        bytes,
                        List.of(new JobOutput.Item(
                                new PrintOrder(printer, new Printout(file, printer.form()).count(), PageRange.ALL, 1),
                                printer.route() != null)),
                        null,
                        null));
            }
        } catch (IOException e) {
            throw RunFailure.of("cannot write the test page", e);
        } finally {
            draft.toFile().delete();
        }
    }

    /** Refuses one that has no destination. */
    static Printer withDestination(Printer printer) {
        if (printer.route() == null) {
            throw new Conflict("printer " + printer.name()
                    + " has no destination. Choose another printer, or give it a \"to\" in " + PrinterTable.FILE + ".");
        }
        return printer;
    }

    private PrinterStatus status(String name, @Nullable Printer printer, List<SpoolQueries.Count> all) {
        Map<SpoolState, SpoolQueries.Count> counts = all.stream()
                .filter(count -> count.printer().equals(name))
                .collect(Collectors.toMap(SpoolQueries.Count::state, count -> count));
        ToLongFunction<SpoolState> files = state -> Optional.ofNullable(counts.get(state))
                .map(SpoolQueries.Count::files)
                .orElse(0L);
        Long printing = Optional.ofNullable(counts.get(SpoolState.PRINTING))
                .map(SpoolQueries.Count::firstId)
                .orElse(null);
        PrinterStates.State stored = store.printers().of(name);
        PrinterStatus.State state = stored.paused()
                ? PrinterStatus.State.PAUSED
                : printing != null
                        ? PrinterStatus.State.PRINTING
                        : !stored.fault().isEmpty() && files.applyAsLong(SpoolState.WAITING) > 0
                                ? PrinterStatus.State.RETRYING
                                : printer == null || printer.route() == null
                                        ? PrinterStatus.State.STORING
                                        : PrinterStatus.State.IDLE;
        return new PrinterStatus(
                name,
                printer,
                state,
                stored.fault(),
                stored.faultSince(),
                printing,
                files.applyAsLong(SpoolState.WAITING),
                files.applyAsLong(SpoolState.HELD),
                files.applyAsLong(SpoolState.FAILED));
    }
}
