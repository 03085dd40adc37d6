package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.printer.Printer;
import rapgen.config.printer.Route;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.spool.manager.PrinterStatus;
import rapgen.spool.manager.Printers;

/** {@code /api/printers}. */
@RestController
@RequestMapping("/api/printers")
@Needs(Role.OPERATOR)
public class PrinterRoutes {
    private final Printers printers;

    public record PrinterView(
            String name,
            @Nullable String form,
            @Nullable String to,
            List<String> formats,
            @Nullable String fallback,
            String state,
            boolean down,
            @Nullable String reason,
            @Nullable Instant since,
            @Nullable Long printing,
            long waiting,
            long held,
            long failed) {
        static PrinterView of(PrinterStatus status) {
            return of(status, name -> true);
        }

        static PrinterView of(PrinterStatus status, Predicate<String> visible) {
            Optional<Printer> printer = Optional.ofNullable(status.printer());
            Optional<Route> route = printer.map(Printer::route);
            return new PrinterView(
                    status.name(),
                    printer.map(known -> known.form().toString()).orElse(null),
                    route.map(known -> known.to().toString()).orElse(null),
                    route.map(Route::formats).orElse(List.of()),
                    route.map(Route::fallback)
                            .map(Route.Fallback::printer)
                            .filter(visible)
                            .orElse(null),
                    status.state().toString(),
                    status.isAtFault(),
                    SpoolView.orNull(status.reason()),
                    status.since(),
                    status.printing(),
                    status.waiting(),
                    status.held(),
                    status.failed());
        }
    }

    PrinterRoutes(Printers printers) {
        this.printers = printers;
    }

    @GetMapping
    @Operation(summary = "List the printers")
    public Slice<PrinterView> list(Caller caller) {
        return new Slice<>(openTo(caller.user().systemsOf(Role.OPERATOR)), null);
    }

    /** Those that are open to one of some systems; null for all systems. A fallback that is not among them is not named. */
    public List<PrinterView> openTo(@Nullable Set<Integer> systems) {
        List<PrinterStatus> open = printers.openTo(systems);
        return open.stream()
                .map(status -> PrinterView.of(
                        status, name -> open.stream().map(PrinterStatus::name).anyMatch(name::equalsIgnoreCase)))
                .toList();
    }

    @GetMapping("/{name}")
    @Operation(summary = "Show a printer")
    PrinterView get(@PathVariable String name, Caller caller) {
        Set<Integer> systems = caller.user().systemsOf(Role.OPERATOR);
        String known = printers.get(name, systems).name();
        return openTo(systems).stream()
                .filter(printer -> printer.name().equals(known))
                .findFirst()
                .orElseThrow();
    }

    @PostMapping("/{name}/pause")
    @Needs(value = Role.OPERATOR, everywhere = true)
    @Operation(summary = "Pause a printer")
    PrinterView pause(@PathVariable String name, Caller caller) {
        PrinterView done = PrinterView.of(printers.pause(name));
        caller.did("paused printer " + done.name());
        return done;
    }

    @PostMapping("/{name}/resume")
    @Needs(value = Role.OPERATOR, everywhere = true)
    @Operation(summary = "Resume a printer, or try it again now")
    PrinterView resume(@PathVariable String name, Caller caller) {
        PrinterView done = PrinterView.of(printers.resume(name));
        caller.did("resumed printer " + done.name());
        return done;
    }

    @PostMapping("/{name}/test")
    @Needs(value = Role.OPERATOR, everywhere = true)
    @Operation(summary = "Print a test page")
    SpoolView test(@PathVariable String name, Caller caller) {
        SpoolView done = SpoolView.of(printers.printTestPage(name, caller.name()));
        caller.did("printed a test page on " + done.printer());
        return done;
    }
}
