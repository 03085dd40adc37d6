package rapgen.ops.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.servlet.HandlerExceptionResolver;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;

/** Every route but sign-in, the assets and health needs a user. */
@Configuration(proxyBeanMethods = false)
public class SecurityRules {

    static final List<String> OPEN = List.of(
            "/signin",
            "/signin/link",
            "/signin/provider",
            "/signin/provider/callback",
            "/assets/**",
            "/actuator/health");

    private static final String CONTENT_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain routes(
            HttpSecurity http,
            Credentials credentials,
            AuditTrail audit,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        CookieCsrfTokenRepository forgeryTokens = new CookieCsrfTokenRepository();
        forgeryTokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return http.authorizeHttpRequests(routes -> routes.dispatcherTypeMatchers(
                                DispatcherType.ERROR, DispatcherType.ASYNC)
                        .permitAll()
                        .requestMatchers(OPEN.toArray(String[]::new))
                        .permitAll()
                        .requestMatchers("/actuator/**")
                        .access((who, context) -> new AuthorizationDecision(Caller.current()
                                .filter(caller -> caller.user().hasEverywhere(Role.OPERATOR))
                                .isPresent()))
                        .anyRequest()
                        .authenticated())
                .addFilterBefore(
                        new CredentialFilter(credentials, audit, problems), AnonymousAuthenticationFilter.class)
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(
                                (request, response, e) -> askForSignIn(request, response, e, problems))
                        .accessDeniedHandler((request, response, e) -> problems.resolveException(
                                request,
                                response,
                                null,
                                new Forbidden(
                                        e instanceof CsrfException
                                                ? "the page is out of date, or the request came from another site. Load the page again."
                                                : "this needs the role operator in all systems."))))
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(AbstractHttpConfigurer::disable)
                .csrf(csrf -> csrf.csrfTokenRepository(forgeryTokens)
                        .requireCsrfProtectionMatcher(SecurityRules::couldBeForged))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    /** Whether a request is for a page, which people read, rather than for the API. */
    public static boolean isForPage(HttpServletRequest request) {
        return !request.getRequestURI().startsWith("/api/")
                && !request.getRequestURI().startsWith("/actuator");
    }

    /** A browser sends a cookie by itself, but never a bearer token. */
    private static boolean couldBeForged(HttpServletRequest request) {
        return CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                && request.getHeader(HttpHeaders.AUTHORIZATION) == null
                && (isForPage(request) || SessionCookie.of(request).isPresent());
    }

    private static void askForSignIn(
            HttpServletRequest request,
            HttpServletResponse response,
            AuthenticationException refusal,
            HandlerExceptionResolver problems)
            throws IOException {
        if (isForPage(request)) {
            String wanted =
                    request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
            response.sendRedirect(
                    wanted.equals("/") || !request.getMethod().equals("GET")
                            ? "/signin"
                            : "/signin?next=" + URLEncoder.encode(wanted, UTF_8));
        } else {
            problems.resolveException(request, response, null, refusal);
        }
    }
}
