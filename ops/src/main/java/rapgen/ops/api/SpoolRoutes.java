package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.spool.manager.SpoolManager;
import rapgen.spool.page.PageRange;
import rapgen.spool.store.DeliveryState;
import rapgen.spool.store.SpoolFilter;
import rapgen.spool.store.SpoolState;

/** {@code /api/spool}: the list, and control. */
@RestController
@RequestMapping("/api/spool")
@Needs(Role.USER)
public class SpoolRoutes {
    private final SpoolAccess access;
    private final SpoolManager spool;
    private final Clock clock;

    record PrintBody(
            @Nullable String printer,
            @Nullable String pages,
            @Nullable Integer copies) {}

    record MoveBody(@Nullable String printer) {}

    /** Each may be several addresses with commas between them, as a form sends them. */
    record AddressBody(@Nullable List<String> to) {}

    record ResumeBody(@Nullable Long page, @Nullable Integer copy) {}

    record CopiesBody(@Nullable Integer copies) {}

    record KeepBody(@Nullable Boolean keep) {}

    record ExpireBody(@Nullable String at) {}

    SpoolRoutes(SpoolManager spool, Clock clock, SpoolAccess access) {
        this.access = access;
        this.spool = spool;
        this.clock = clock;
    }

    @GetMapping
    @Operation(summary = "List spool files, newest first")
    public Slice<SpoolView> list(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String delivery,
            @RequestParam(defaultValue = "") String printer,
            @RequestParam(required = false) @Nullable Integer system,
            @RequestParam(defaultValue = "") String owner,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String report,
            @RequestParam(defaultValue = "") String from,
            @RequestParam(defaultValue = "") String to,
            @RequestParam(required = false) @Nullable Long job,
            @RequestParam(required = false) @Nullable Long partsOf,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after,
            Caller caller) {
        Set<Integer> systems = caller.user().systemsOf(Role.OPERATOR);
        SpoolFilter filter = new SpoolFilter(
                state.isEmpty() ? null : SpoolState.parse(state),
                delivery.isEmpty() ? null : DeliveryState.parse(delivery),
                SpoolView.orNull(printer),
                system == null ? null : Set.of(system),
                SpoolView.orNull(owner),
                SpoolView.orNull(code),
                job,
                partsOf,
                systems == null ? null : new SpoolFilter.Viewer(caller.name(), systems));
        return spool.list(filter, JobRoutes.search(report, from, to, clock), limit, after)
                .map(SpoolView::of);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Show a spool file")
    public SpoolView get(@PathVariable long id, Caller caller) {
        access.requireVisible(id, caller);
        return SpoolView.of(spool.get(id));
    }

    @DeleteMapping("/{id}")
    @Operation(summary = "Delete a spool file")
    SpoolView delete(@PathVariable long id, Caller caller) {
        access.requireVisible(id, caller);
        SpoolView done = SpoolView.of(spool.delete(id));
        caller.did("deleted spool file " + id);
        return done;
    }

    @PostMapping("/{id}/hold")
    @Operation(summary = "Hold a spool file")
    SpoolView hold(@PathVariable long id, Caller caller) {
        access.requireVisible(id, caller);
        SpoolView done = SpoolView.of(spool.hold(id, caller.name()));
        caller.did("held spool file " + id);
        return done;
    }

    @PostMapping("/{id}/release")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Release a held or failed spool file")
    SpoolView release(@PathVariable long id, Caller caller) {
        access.requireOperator(id, caller);
        SpoolView done = SpoolView.of(spool.release(id));
        caller.did("released spool file " + id);
        return done;
    }

    @PostMapping("/{id}/cancel")
    @Operation(summary = "Cancel the printing of a spool file")
    SpoolView cancel(@PathVariable long id, Caller caller) {
        access.requireVisible(id, caller);
        SpoolView done = SpoolView.of(spool.cancel(id, caller.name()));
        caller.did("cancelled the printing of spool file " + id);
        return done;
    }

    @PostMapping("/{id}/print")
    @Operation(summary = "Print a spool file, or some of its pages")
    SpoolView print(@PathVariable long id, @RequestBody(required = false) @Nullable PrintBody body, Caller caller) {
        access.requirePrintable(id, caller);
        PrintBody order = Objects.requireNonNullElse(body, new PrintBody(null, null, null));
        SpoolView done = SpoolView.of(spool.print(
                id,
                order.printer(),
                order.pages() == null ? PageRange.ALL : PageRange.parse(order.pages()),
                order.copies()));
        caller.did("printed spool file " + id + ", pages " + done.range() + ", on " + done.printer());
        return done;
    }

    @PostMapping("/{id}/move")
    @Operation(summary = "Move a spool file to another printer")
    SpoolView move(@PathVariable long id, @RequestBody MoveBody body, Caller caller) {
        access.requireVisible(id, caller);
        SpoolView done = SpoolView.of(spool.move(id, given(body.printer(), "printer")));
        caller.did("moved spool file " + id + " to " + done.printer());
        return done;
    }

    @PostMapping("/{id}/address")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Send mail that has not arrived to other addresses")
    SpoolView address(@PathVariable long id, @RequestBody AddressBody body, Caller caller) {
        access.requireOperator(id, caller);
        List<String> to = given(body.to(), "to").stream()
                .flatMap(text -> Stream.of(String.valueOf(text).split(",")))
                .map(String::strip)
                .toList();
        SpoolView done = SpoolView.of(spool.address(id, to));
        caller.did("addressed spool file " + id + " to " + String.join(", ", to));
        return done;
    }

    @PostMapping("/{id}/resume")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Go on printing from a page")
    SpoolView resume(@PathVariable long id, @RequestBody ResumeBody body, Caller caller) {
        access.requireOperator(id, caller);
        SpoolView done =
                SpoolView.of(spool.resume(id, given(body.page(), "page"), Objects.requireNonNullElse(body.copy(), 1)));
        caller.did("resumed spool file " + id);
        return done;
    }

    @PostMapping("/{id}/copies")
    @Operation(summary = "Set the number of copies")
    SpoolView copies(@PathVariable long id, @RequestBody CopiesBody body, Caller caller) {
        access.requireVisible(id, caller);
        SpoolView done = SpoolView.of(spool.copies(id, given(body.copies(), "copies")));
        caller.did("set " + done.copies() + " copies of spool file " + id);
        return done;
    }

    @PostMapping("/{id}/keep")
    @Operation(summary = "Keep a spool file past its retention, or stop that")
    SpoolView keep(@PathVariable long id, @RequestBody(required = false) @Nullable KeepBody body, Caller caller) {
        access.requireVisible(id, caller);
        SpoolView done = SpoolView.of(spool.keep(id, body == null || body.keep() == null || body.keep()));
        caller.did((done.kept() ? "kept" : "stopped keeping") + " spool file " + id);
        return done;
    }

    @PostMapping("/{id}/expire")
    @Operation(summary = "Set when a spool file is deleted")
    SpoolView expire(@PathVariable long id, @RequestBody(required = false) @Nullable ExpireBody body, Caller caller) {
        access.requireVisible(id, caller);
        SpoolView done = SpoolView.of(
                spool.expire(id, body == null || body.at() == null ? clock.instant() : instant(body.at())));
        caller.did("let spool file " + id + " expire at " + done.expiresAt());
        return done;
    }

    private Instant instant(String text) {
        try {
            if (text.matches("[0-9]{4}-.*")) {
                return text.contains("T")
                        ? OffsetDateTime.parse(text).toInstant()
                        : LocalDate.parse(text).atStartOfDay(clock.getZone()).toInstant();
            }
        } catch (DateTimeParseException e) {
            // It gets the same answer as any other text.
        }
        throw new WrongCall(Wording.quote(text) + " is not a time. Write 2027-03-28 or 2027-03-28T12:00:00+02:00.");
    }

    private static <T> T given(@Nullable T value, String key) {
        if (value == null) {
            throw new WrongCall("the key \"" + key + "\" is missing.");
        }
        return value;
    }
}
