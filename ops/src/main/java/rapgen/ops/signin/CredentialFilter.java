package rapgen.ops.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Credentials;

/** Signs in the user whose token a request bears, or else whose session it has.  */
final class CredentialFilter extends OncePerRequestFilter {

    private static final String SCHEME = "Bearer ";

    private final Credentials credentials;
    private final AuditTrail audit;
    private final HandlerExceptionResolver problems;

    CredentialFilter(Credentials credentials, AuditTrail audit, HandlerExceptionResolver problems) {
        this.credentials = credentials;
        this.audit = audit;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            holder(request)
                    .map(holder -> new Caller(holder, request.getRemoteAddr(), audit))
                    .ifPresent(caller -> SecurityContextHolder.getContext()
                            .setAuthentication(
                                    UsernamePasswordAuthenticationToken.authenticated(caller, null, List.of())));
        } catch (DataAccessException e) {
            problems.resolveException(request, response, null, e);
            return;
        }
        chain.doFilter(request, response);
    }

    /** A request with an Authorization header is never judged by its cookie, since it is not checked for forgery. */
    private Optional<Credentials.Holder> holder(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null) {
            return SessionCookie.of(request).flatMap(secret -> credentials.holderOf(secret, Credentials.Kind.SESSION));
        }
        return header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? credentials.holderOf(
                        header.substring(SCHEME.length()).strip(), Credentials.Kind.TOKEN, Credentials.Kind.FILE)
                : Optional.empty();
    }
}
