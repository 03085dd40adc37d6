package rapgen.ops.signin;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** The cookie that holds a browser's session. */
public final class SessionCookie {

    /** Long enough for a night shift. */
    public static final Duration LIFE = Duration.ofHours(16);

    private static final String NAME = "rapgen-session";

    private SessionCookie() {}

    static Optional<String> of(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, NAME)).map(Cookie::getValue);
    }

    /** An empty secret removes it. */
    public static void set(HttpServletRequest request, HttpServletResponse response, String secret) {
        set(request, response, NAME, "/", LIFE, secret);
    }

    /** Sets any cookie that no script may read. An empty value removes it. */
    public static void set(
            HttpServletRequest request,
            HttpServletResponse response,
            String name,
            String path,
            Duration life,
            String value) {
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(name, value)
                        .httpOnly(true)
                        .secure(request.isSecure())
                        .sameSite("Lax")
                        .path(path)
                        .maxAge(value.isEmpty() ? Duration.ZERO : life)
                        .build()
                        .toString());
    }
}
