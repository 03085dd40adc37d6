package rapgen.ops.html;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.WebUtils;
import rapgen.config.code.FunctionCode;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.problem.Wording;

/** What every page knows. */
public final class Frame {

    private static final Set<String> ZONES = ZoneId.getAvailableZoneIds();

    private final HttpServletRequest request;
    private final ZonedDateTime now;
    private final @Nullable User user;
    private final boolean zoneIsReaders;

    Frame(HttpServletRequest request, Clock clock) {
        this.request = request;
        Optional<ZoneId> zone = zoneOf(request);
        this.now = ZonedDateTime.now(zone.map(clock::withZone).orElse(clock));
        this.zoneIsReaders = zone.isPresent();
        this.user = Caller.current().map(Caller::user).orElse(null);
    }

    /** That of the browser that made the present request; the server's for any other caller. */
    public static ZoneId readersZone(Clock clock) {
        return zoneOf(((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest())
                .orElse(clock.getZone());
    }

    /** Each page's script leaves it in a cookie. */
    private static Optional<ZoneId> zoneOf(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, "rapgen-zone"))
                .map(Cookie::getValue)
                .filter(ZONES::contains)
                .map(ZoneId::of);
    }

    public boolean isSignedIn() {
        return user != null;
    }

    public User user() {
        return requireNonNull(user);
    }

    public boolean operates() {
        return user != null && user.hasSomewhere(Role.OPERATOR);
    }

    public boolean operates(String code) {
        return user != null && user.has(Role.OPERATOR, FunctionCode.parse(code).system());
    }

    public boolean operatesAll() {
        return user != null && user.hasEverywhere(Role.OPERATOR);
    }

    public boolean designs() {
        return user != null && user.hasSomewhere(Role.DESIGNER);
    }

    public boolean administers() {
        return user != null && user.hasEverywhere(Role.ADMINISTRATOR);
    }

    /** The token that shows a request to come from this page. */
    public String csrf() {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "";
    }

    /** The value of aria-current for a link of the navigation. */
    public String current(String path) {
        String here = request.getRequestURI();
        return here.equals(path) || (!path.equals("/") && here.startsWith(path + "/")) ? "page" : "false";
    }

    /** This page's address, with one parameter set, or removed if the value is null. */
    public String with(String name, @Nullable Object value) {
        Map<String, String> parameters = new TreeMap<>();
        request.getParameterMap().forEach((key, values) -> parameters.put(key, values[0]));
        parameters.compute(name, (key, old) -> value == null ? null : value.toString());
        return request.getRequestURI()
                + parameters.entrySet().stream()
                        .map(entry -> Show.inAddress(entry.getKey()) + "=" + Show.inAddress(entry.getValue()))
                        .collect(Collectors.joining("&", parameters.isEmpty() ? "" : "?", ""));
    }

    /** A parameter of the request; empty if it is absent. */
    public String asked(String name) {
        return Objects.toString(request.getParameter(name), "");
    }

    /** The address of this page's part of the manual. */
    public String manual() {
        String here = request.getRequestURI();
        return ManualLinks.of(here.equals("/design/edit") ? here + "/" + asked("path") : here);
    }

    public String zone() {
        return now.getZone().getId();
    }

    /** An instant in the reader's zone; if that is not known, in the server's, which is then named. Today's has no date. */
    public String time(@Nullable Instant instant) {
        return time(instant, null);
    }

    /** An instant in a schedule's zone, which is named unless the reader's clock shows the same. */
    public String time(@Nullable Instant instant, @Nullable String zone) {
        if (instant == null) {
            return "";
        }
        ZonedDateTime time = instant.atZone(zone == null ? now.getZone() : ZoneId.of(zone));
        boolean own = zoneIsReaders
                && time.getOffset().equals(instant.atZone(now.getZone()).getOffset());
        return Show.time(time, now.withZoneSameInstant(time.getZone()).toLocalDate())
                + (own ? "" : " " + Wording.zone(time.getZone()));
    }

    /** The time between two instants. Without the second, until now. */
    public String took(@Nullable Instant from, @Nullable Instant to) {
        return from == null ? "" : Show.duration(Duration.between(from, to == null ? now.toInstant() : to));
    }

    public String until(Instant instant) {
        return took(now.toInstant(), instant);
    }
}
