package rapgen.ops.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.config.home.Settings;
import rapgen.config.home.SignIn;
import rapgen.ops.api.EventStream;
import rapgen.ops.html.Html;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.signin.SessionCookie;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.PasswordThrottle;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.ops.users.Users;

/** Signing in by password or by a one-time link, and signing out. */
@Controller
class SignInPages {

    private final Html html;
    private final Users users;
    private final Credentials credentials;
    private final PasswordThrottle throttle;
    private final AuditTrail audit;
    private final SignIn settings;
    private final EventStream events;

    SignInPages(
            Html html,
            Users users,
            Credentials credentials,
            PasswordThrottle throttle,
            AuditTrail audit,
            Settings settings,
            EventStream events) {
        this.settings = settings.signIn();
        this.events = events;
        this.html = html;
        this.users = users;
        this.credentials = credentials;
        this.throttle = throttle;
        this.audit = audit;
    }

    @GetMapping("/signin")
    ResponseEntity<String> form() {
        return form(HttpStatus.OK, "");
    }

    @PostMapping("/signin")
    ResponseEntity<String> byPassword(
            @RequestParam String name,
            @RequestParam String password,
            @RequestParam(defaultValue = "/") String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        if (!settings.passwords()) {
            return form(HttpStatus.FORBIDDEN, "Signing in by password is turned off.");
        }
        try {
            if (throttle.attempt(
                    request.getRemoteAddr(), Users.folded(name), () -> users.hasPassword(name, password))) {
                return enter(users.get(name), "signed in", next, request, response);
            }
        } catch (PasswordThrottle.TooSoon e) {
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(e.seconds()));
            return form(HttpStatus.TOO_MANY_REQUESTS, Show.sentence(e.getMessage()));
        }
        // An unknown name is left out, since people sometimes type their password there.
        audit.record(
                users.all().stream()
                        .map(User::name)
                        .filter(Users.folded(name)::equals)
                        .findFirst()
                        .orElse("someone"),
                request.getRemoteAddr(),
                "failed to sign in");
        return form(HttpStatus.UNAUTHORIZED, "The name or the password is wrong.");
    }

    @GetMapping("/signin/link")
    ResponseEntity<String> byLink(@RequestParam String key, HttpServletRequest request, HttpServletResponse response) {
        return credentials
                .holderOf(key, Credentials.Kind.LINK)
                .filter(link -> credentials.revoke(link.id()))
                .map(link -> enter(link.user(), "signed in by a link", "/", request, response))
                .orElseGet(() -> Caller.current().isPresent()
                        ? Html.goTo("/")
                        : form(HttpStatus.UNAUTHORIZED, "This link has been used, or is too old."));
    }

    @PostMapping("/signout")
    @Needs(Role.USER)
    ResponseEntity<String> leave(Caller caller, HttpServletRequest request, HttpServletResponse response) {
        if (caller.credential().kind() == Credentials.Kind.SESSION) {
            credentials.revoke(caller.credential().id());
            events.rightsChanged();
        }
        SessionCookie.set(request, response, "");
        return Html.goTo("/signin");
    }

    ResponseEntity<String> enter(
            User user, String event, String next, HttpServletRequest request, HttpServletResponse response) {
        SessionCookie.set(
                request,
                response,
                credentials
                        .issue(Credentials.Kind.SESSION, user, "", SessionCookie.LIFE)
                        .secret());
        audit.record(user.name(), request.getRemoteAddr(), event);
        // Only to a page of this server.
        return Html.goTo(next.matches("/[A-Za-z][\\w/.%$?=&+-]*") ? next : "/");
    }

    ResponseEntity<String> form(HttpStatus status, String fault) {
        return html.page(
                status,
                "signin",
                Map.of(
                        "fault",
                        fault,
                        "provider",
                        settings.provider() == null ? "" : settings.provider().label(),
                        "passwords",
                        settings.passwords()));
    }
}
