package rapgen.ops.pages;

import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.jdbc.Slice;
import rapgen.ops.api.AccountRoutes;
import rapgen.ops.api.AuditRoutes;
import rapgen.ops.api.UserRoutes;
import rapgen.ops.designer.api.Reach;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Problems;

/** One's own account, the users, and the audit trail. */
@Controller
@Needs(value = Role.ADMINISTRATOR, everywhere = true)
class UserPages {

    private final Html html;
    private final UserRoutes users;
    private final AccountRoutes accounts;
    private final AuditRoutes audit;
    private final Reach reach;

    UserPages(Html html, UserRoutes users, AccountRoutes accounts, AuditRoutes audit, Reach reach) {
        this.reach = reach;
        this.html = html;
        this.users = users;
        this.accounts = accounts;
        this.audit = audit;
    }

    @GetMapping("/account")
    @Needs(Role.USER)
    ResponseEntity<String> account(Caller caller) {
        return html.page(
                "users/account",
                Map.of(
                        "tokens",
                        accounts.tokens(caller).items().stream()
                                .filter(token -> token.user().equals(caller.name()))
                                .toList()));
    }

    @GetMapping("/users")
    ResponseEntity<String> users(Caller caller) {
        return html.page(
                "users/list",
                Map.of(
                        "users",
                        users.list().items(),
                        "reach",
                        new Problems().attempt(reach::list).map(Slice::items).orElse(List.of()),
                        "tokens",
                        accounts.tokens(caller).items()));
    }

    @GetMapping("/audit")
    ResponseEntity<String> audit(@RequestParam(defaultValue = JobPages.NEWEST) long after) {
        return html.page("users/audit", Map.of("lines", audit.list(JobPages.ROWS, after)));
    }
}
