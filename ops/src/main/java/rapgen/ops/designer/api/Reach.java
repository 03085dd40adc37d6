package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.code.OpenTo;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.home.Source;
import rapgen.config.printer.Printer;
import rapgen.config.unit.LogicalUnits;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.ops.users.Users;
import rapgen.problem.Wording;

/** Says what each designer who is limited to some systems can reach that is not theirs alone. */
@RestController
@Needs(value = Role.ADMINISTRATOR, everywhere = true)
public class Reach {
    private final Home home;
    private final Users users;

    public record ReachView(String user, String message) {}

    Reach(Home home, Users users) {
        this.home = home;
        this.users = users;
    }

    @GetMapping("/api/design/reach")
    @Operation(summary = "Say which units, sources and printers each limited designer shares with other systems")
    public Slice<ReachView> list() {
        Settings settings = home.settings();
        List<ReachView> all = new ArrayList<>();
        users.all().forEach(user -> {
            Set<Integer> own = user.systemsOf(Role.DESIGNER);
            List<String> shared = own == null || own.isEmpty() ? List.of() : shared(settings, own);
            if (!shared.isEmpty()) {
                all.add(new ReachView(
                        user.name(),
                        user.name() + " designs only in " + new OpenTo(own) + ", but can " + String.join("; ", shared)
                                + ". To close one of these to other systems, give it \"systems\"."));
            }
        });
        return new Slice<>(all, null);
    }

    private List<String> shared(Settings settings, Set<Integer> own) {
        Predicate<OpenTo> isShared = openTo -> openTo.admitsAnyOf(own) && !openTo.isOnlyFor(own);
        List<String> shared = new ArrayList<>();
        List<String> units = IntStream.range(0, LogicalUnits.COUNT)
                .filter(unit -> isShared.test(settings.units().openTo(unit)))
                .mapToObj(Integer::toString)
                .toList();
        if (!units.isEmpty()) {
            shared.add("read every file of " + (units.size() == 1 ? "unit " : "units ") + String.join(", ", units));
        }
        for (Map.Entry<String, Source> source : new TreeMap<>(settings.sources()).entrySet()) {
            List<String> tables = source.getValue().tables();
            if (isShared.test(source.getValue().openTo()) && (tables == null || !tables.isEmpty())) {
                shared.add("read " + (tables == null ? "every table" : Wording.list(tables)) + " of source "
                        + source.getKey());
            }
        }
        List<String> printers = home.printers().printers().stream()
                .filter(printer -> printer.route() != null && isShared.test(printer.openTo()))
                .map(Printer::name)
                .toList();
        if (!printers.isEmpty()) {
            shared.add("send reports to " + String.join(", ", printers));
        }
        return shared;
    }
}
