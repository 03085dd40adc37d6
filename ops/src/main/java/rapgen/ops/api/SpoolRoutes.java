package rapgen.ops.api;

import java.security.Principal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;
import rapgen.spool.manager.SpoolManager;
import rapgen.spool.page.PageRange;
import rapgen.spool.store.Slice;
import rapgen.spool.store.SpoolFilter;
import rapgen.spool.store.SpoolState;

/** {@code /api/spool}: the list, and control. */
@RestController
@RequestMapping("/api/spool")
class SpoolRoutes {
    private final SpoolManager spool;
    private final Clock clock;

    record PrintBody(
            @Nullable String printer,
            @Nullable String pages,
            @Nullable Integer copies) {}

    record MoveBody(@Nullable String printer) {}

    record ResumeBody(@Nullable Long page, @Nullable Integer copy) {}

    record CopiesBody(@Nullable Integer copies) {}

    record KeepBody(@Nullable Boolean keep) {}

    record ExpireBody(@Nullable String at) {}

    SpoolRoutes(SpoolManager spool, Clock clock) {
        this.spool = spool;
        this.clock = clock;
    }

    @GetMapping
    Slice<SpoolView> list(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String printer,
            @RequestParam(required = false) @Nullable Integer system,
            @RequestParam(defaultValue = "") String owner,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(required = false) @Nullable Long job,
            @RequestParam(required = false) @Nullable Long partsOf,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after) {
        SpoolFilter filter = new SpoolFilter(
                state.isEmpty() ? null : SpoolState.parse(state),
                SpoolView.orNull(printer),
                system == null ? null : Set.of(system),
                SpoolView.orNull(owner),
                SpoolView.orNull(code),
                job,
                partsOf);
        return spool.list(filter, limit, after).map(SpoolView::of);
    }

    @GetMapping("/{id}")
    SpoolView get(@PathVariable long id) {
        return SpoolView.of(spool.get(id));
    }

    @DeleteMapping("/{id}")
    SpoolView delete(@PathVariable long id) {
        return SpoolView.of(spool.delete(id));
    }

    @PostMapping("/{id}/hold")
    SpoolView hold(@PathVariable long id, Principal user) {
        return SpoolView.of(spool.hold(id, user.getName()));
    }

    @PostMapping("/{id}/release")
    SpoolView release(@PathVariable long id) {
        return SpoolView.of(spool.release(id));
    }

    @PostMapping("/{id}/cancel")
    SpoolView cancel(@PathVariable long id, Principal user) {
        return SpoolView.of(spool.cancel(id, user.getName()));
    }

    @PostMapping("/{id}/print")
    SpoolView print(@PathVariable long id, @RequestBody(required = false) @Nullable PrintBody body) {
        PrintBody order = Objects.requireNonNullElse(body, new PrintBody(null, null, null));
        return SpoolView.of(spool.print(
                id,
                order.printer(),
                order.pages() == null ? PageRange.ALL : PageRange.parse(order.pages()),
                order.copies()));
    }

    @PostMapping("/{id}/move")
    SpoolView move(@PathVariable long id, @RequestBody MoveBody body) {
        return SpoolView.of(spool.move(id, given(body.printer(), "printer")));
    }

    @PostMapping("/{id}/resume")
    SpoolView resume(@PathVariable long id, @RequestBody ResumeBody body) {
        return SpoolView.of(spool.resume(id, given(body.page(), "page"), Objects.requireNonNullElse(body.copy(), 1)));
    }

    @PostMapping("/{id}/copies")
    SpoolView copies(@PathVariable long id, @RequestBody CopiesBody body) {
        return SpoolView.of(spool.copies(id, given(body.copies(), "copies")));
    }

    @PostMapping("/{id}/keep")
    SpoolView keep(@PathVariable long id, @RequestBody(required = false) @Nullable KeepBody body) {
        return SpoolView.of(spool.keep(id, body == null || body.keep() == null || body.keep()));
    }

    @PostMapping("/{id}/expire")
    SpoolView expire(@PathVariable long id, @RequestBody(required = false) @Nullable ExpireBody body) {
        return SpoolView.of(spool.expire(id, body == null || body.at() == null ? clock.instant() : instant(body.at())));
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
