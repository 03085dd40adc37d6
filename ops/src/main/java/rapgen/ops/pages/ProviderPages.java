package rapgen.ops.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.time.Duration;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.WebUtils;
import rapgen.config.home.Settings;
import rapgen.config.home.SignIn;
import rapgen.jdbc.Durability;
import rapgen.ops.html.Html;
import rapgen.ops.signin.OpenIdClient;
import rapgen.ops.signin.SessionCookie;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.ProviderUsers;
import rapgen.ops.users.Users;
import rapgen.text.Glyphs;

/** Signing in at the company's OpenID Connect provider. */
@Controller
class ProviderPages {
    private static final Logger LOG = LoggerFactory.getLogger(ProviderPages.class);
    private static final String START = "/signin/provider";
    private static final String CALLBACK = START + "/callback";

    /** It holds the flow's secret, a point, and in hex the page to go to afterwards. */
    private static final String COOKIE = "rapgen-sign-in";

    private static final Duration TO_SIGN_IN = Duration.ofMinutes(15);
    private static final int LONGEST_NEXT = 500;

    private final SignInPages pages;
    private final ProviderUsers users;
    private final AuditTrail audit;
    private final @Nullable URI publicUrl;
    private final @Nullable OpenIdClient client;

    ProviderPages(SignInPages pages, Durability database, AuditTrail audit, Settings settings) {
        SignIn.Provider provider = settings.signIn().provider();
        this.pages = pages;
        this.users = new ProviderUsers(database);
        this.audit = audit;
        this.publicUrl = settings.publicUrl();
        this.client = provider == null ? null : new OpenIdClient(provider);
    }

    @GetMapping(START)
    ResponseEntity<String> start(
            @RequestParam(defaultValue = "/") String next, HttpServletRequest request, HttpServletResponse response) {
        if (client == null) {
            return Html.goTo("/signin");
        }
        String secret = Credentials.secret();
        try {
            String address = client.address(secret, callback(request));
            byte[] page = (next.length() > LONGEST_NEXT ? "/" : next).getBytes(UTF_8);
            keep(secret + "." + HexFormat.of().formatHex(page), request, response);
            return Html.goTo(address);
        } catch (RuntimeException e) {
            return failed(e, HttpStatus.BAD_GATEWAY, "The sign-in provider cannot be reached.");
        }
    }

    @GetMapping(CALLBACK)
    ResponseEntity<String> finish(
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String state,
            HttpServletRequest request,
            HttpServletResponse response) {
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        if (client == null || cookie == null || !cookie.getValue().matches("[0-9a-f]{64}\\.([0-9a-f]{2})*+")) {
            return pages.form(HttpStatus.UNAUTHORIZED, "This sign-in was not begun here, or took too long. Try again.");
        }
        keep("", request, response);
        if (code.isBlank()) {
            return pages.form(HttpStatus.UNAUTHORIZED, "The provider did not sign you in.");
        }
        String[] kept = cookie.getValue().split("\\.", -1);
        ProviderUsers.Identity identity;
        try {
            identity = client.identity(kept[0], callback(request), code, state);
        } catch (RuntimeException e) {
            return failed(e, HttpStatus.UNAUTHORIZED, "The provider's answer could not be confirmed.");
        }
        String next = new String(HexFormat.of().parseHex(kept[1]), UTF_8);
        return users.admit(identity)
                .map(user -> pages.enter(user, "signed in at the provider as " + user.roles(), next, request, response))
                .orElseGet(() -> {
                    audit.record(
                            "someone",
                            request.getRemoteAddr(),
                            "was refused, since no group gives " + Glyphs.cut(Users.folded(identity.name()), 64)
                                    + " a role");
                    return pages.form(
                            HttpStatus.FORBIDDEN, "None of your groups has a role here. Ask an administrator.");
                });
    }

    private ResponseEntity<String> failed(RuntimeException cause, HttpStatus status, String what) {
        LOG.warn("{} {}", what, Glyphs.printable(String.valueOf(cause.getMessage())));
        return pages.form(
                status, what + " Try again, or ask an administrator, who finds the cause in the server's log.");
    }

    private String callback(HttpServletRequest request) {
        return (publicUrl != null
                        ? publicUrl.toString()
                        : ServletUriComponentsBuilder.fromContextPath(request).toUriString())
                + CALLBACK;
    }

    private static void keep(String value, HttpServletRequest request, HttpServletResponse response) {
        SessionCookie.set(request, response, COOKIE, START, TO_SIGN_IN, value);
    }
}
