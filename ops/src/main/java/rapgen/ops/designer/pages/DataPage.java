package rapgen.ops.designer.pages;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.ops.designer.api.DataRoutes;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.NotFound;

/** The files of one logical unit. */
@Controller
@Needs(Role.DESIGNER)
class DataPage {
    private final Html html;
    private final DataRoutes data;

    DataPage(Html html, DataRoutes data) {
        this.html = html;
        this.data = data;
    }

    /** Without a unit, the first that has files. */
    @GetMapping("/design/data")
    ResponseEntity<String> page(
            @RequestParam(required = false) @Nullable Integer unit,
            @RequestParam(defaultValue = "0") int after,
            Caller caller) {
        List<DataRoutes.UnitView> units = data.units(caller).items();
        DataRoutes.UnitView shown = units.stream()
                .filter(each -> unit == null ? each.files() > 0 : each.unit() == unit)
                .findFirst()
                .or(() -> units.stream().filter(each -> unit == null).findFirst())
                .orElseThrow(() -> new NotFound("no such logical unit is open to your systems. Ask an administrator."));
        return html.page(
                "design/datafiles",
                Map.of("units", units, "shown", shown, "files", data.list(shown.unit(), after, caller)));
    }
}
