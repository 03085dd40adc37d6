package rapgen.ops.signin;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Base64;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.oauth2.client.authentication.OAuth2LoginAuthenticationToken;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.oidc.authentication.OidcAuthorizationCodeAuthenticationProvider;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.web.client.RestClient;
import rapgen.config.home.SignIn;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Grant;
import rapgen.ops.users.ProviderUsers;

/**
 * OpenID Connect's code flow, with PKCE. Spring Security checks the state, the ID token and its nonce. All three of the
 * flow's secrets come from one that the browser keeps, so it may end on another node than it began on.
 */
public final class OpenIdClient {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final SignIn.Provider settings;
    private final OidcAuthorizationCodeAuthenticationProvider checker;

    /** Asked for at the first sign-in, so that the server starts while the provider is down. */
    private volatile @Nullable ClientRegistration registration;

    public OpenIdClient(SignIn.Provider settings) {
        this.settings = settings;
        SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory();
        requests.setConnectTimeout(PATIENCE);
        requests.setReadTimeout(PATIENCE);
        RestClientAuthorizationCodeTokenResponseClient tokens = new RestClientAuthorizationCodeTokenResponseClient();
        tokens.setRestClient(RestClient.builder()
                .requestFactory(requests)
                .configureMessageConverters(converters -> converters
                        .addCustomConverter(new FormHttpMessageConverter())
                        .addCustomConverter(new OAuth2AccessTokenResponseHttpMessageConverter()))
                .build());
        this.checker = new OidcAuthorizationCodeAuthenticationProvider(tokens, new OidcUserService());
    }

    /** The provider's page that the browser goes to. */
    public String address(String secret, String callback) {
        return request(secret, callback).getAuthorizationRequestUri();
    }

    /** Who has signed in. Throws if the answer is not to this browser's request, or the provider does not bear it out. */
    public ProviderUsers.Identity identity(String secret, String callback, String code, String state) {
        OAuth2AuthorizationExchange exchange = new OAuth2AuthorizationExchange(
                request(secret, callback),
                OAuth2AuthorizationResponse.success(code)
                        .state(state)
                        .redirectUri(callback)
                        .build());
        OidcUser user = (OidcUser) requireNonNull(
                requireNonNull(checker.authenticate(new OAuth2LoginAuthenticationToken(registration(), exchange)))
                        .getPrincipal());
        String subject = requireNonNull(user.getSubject());
        return new ProviderUsers.Identity(
                settings.issuer(),
                subject,
                Stream.of(user.getPreferredUsername(), user.getEmail())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(subject),
                groups(user.getClaims()).stream()
                        .map(settings.roles()::get)
                        .filter(Objects::nonNull)
                        .flatMap(roles -> Grant.parseAll(roles).stream())
                        .distinct()
                        .toList());
    }

    /** A claim's name may hold dots itself. Otherwise they lead into a claim, as in realm_access.roles. */
    private List<String> groups(Map<String, Object> claims) {
        Object found = claims.get(settings.groupsClaim());
        if (found == null) {
            found = claims;
            for (String step : settings.groupsClaim().split("\\.", -1)) {
                found = found instanceof Map<?, ?> within ? within.get(step) : null;
            }
        }
        return found instanceof Collection<?> several
                ? several.stream().map(String::valueOf).toList()
                : found instanceof String one ? List.of(one) : List.of();
    }

    private OAuth2AuthorizationRequest request(String secret, String callback) {
        ClientRegistration client = registration();
        String nonce = Credentials.digest("nonce " + secret);
        String verifier = Credentials.digest("verifier " + secret);
        return OAuth2AuthorizationRequest.authorizationCode()
                .authorizationUri(requireNonNull(client.getProviderDetails().getAuthorizationUri()))
                .clientId(client.getClientId())
                .redirectUri(callback)
                .scopes(client.getScopes())
                .state(Credentials.digest("state " + secret))
                .attributes(Map.of("nonce", nonce, "code_verifier", verifier))
                .additionalParameters(Map.of(
                        "nonce", hashed(nonce), "code_challenge", hashed(verifier), "code_challenge_method", "S256"))
                .build();
    }

    private ClientRegistration registration() {
        ClientRegistration known = registration;
        if (known == null) {
            ClientRegistration.Builder client = ClientRegistrations.fromOidcIssuerLocation(settings.issuer())
                    .clientId(settings.clientId())
                    .scope(Stream.concat(Stream.of("openid"), settings.scopes().stream())
                            .distinct()
                            .toList());
            known = (settings.clientSecret().isEmpty()
                            ? client.clientAuthenticationMethod(ClientAuthenticationMethod.NONE)
                            : client.clientSecret(settings.clientSecret()))
                    .build();
            registration = known;
        }
        return known;
    }

    private static String hashed(String text) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Credentials.digest(text)));
    }
}
