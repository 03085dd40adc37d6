package rapgen.ops.designer.pages;

import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import rapgen.ops.designer.api.SettingsRoutes;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;

/** The mail server, the alerts and the sources. */
@Controller
@Needs(value = Role.ADMINISTRATOR, everywhere = true)
class SettingsPage {
    private final Html html;
    private final SettingsRoutes routes;

    SettingsPage(Html html, SettingsRoutes routes) {
        this.html = html;
        this.routes = routes;
    }

    @GetMapping("/settings")
    ResponseEntity<String> page() {
        return html.page("settings/page", Map.of("settings", routes.show()));
    }
}
