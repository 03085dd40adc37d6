package rapgen.config.home;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * How people sign in.
 *
 * @param provider null if there are only local users
 * @param trustedProxies in CIDR notation: those whose word on a request's address and scheme is believed
 */
public record SignIn(@Nullable Provider provider, boolean passwords, List<String> trustedProxies) {
    private static final String ROLE = "(?i:user|operator|designer|administrator)(:[0-9]{1,2}(,[0-9]{1,2}){0,99})?";
    private static final String BYTE = "(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
    private static final String NETWORK = BYTE + "(\\." + BYTE + "){3}(/(3[0-2]|[12]?[0-9]))?"
            + "|[0-9A-Fa-f]{0,4}(:[0-9A-Fa-f]{0,4}){2,7}(/(12[0-8]|1[01][0-9]|[1-9]?[0-9]))?";

    /**
     * An OpenID Connect provider.
     *
     * @param label what its button calls it
     * @param clientSecret empty for a client that has none
     * @param roles by group, as {@code rapgen users roles} takes them
     */
    public record Provider(
            String issuer,
            String label,
            String clientId,
            String clientSecret,
            List<String> scopes,
            String groupsClaim,
            Map<String, String> roles) {
        @Override
        public String toString() {
            return issuer;
        }
    }

    static SignIn in(Section root) {
        List<String> proxies = root.optional("trusted-proxies", entry -> entry.list(SignIn::network))
                .orElse(List.of());
        return root.optional("sign-in", entry -> {
                    Section section = entry.section(List.of(
                            "issuer",
                            "label",
                            "client-id",
                            "client-secret",
                            "scopes",
                            "groups-claim",
                            "roles",
                            "passwords"));
                    return new SignIn(
                            provider(section),
                            section.optional("passwords", Entry::flag).orElse(true),
                            proxies);
                })
                .orElse(new SignIn(null, true, proxies));
    }

    private static String network(Entry entry) {
        String text = entry.matching(NETWORK, "IP addresses or networks, such as 127.0.0.1 or 10.0.0.0/8");
        return text.contains("/") ? text : text + (text.contains(":") ? "/128" : "/32");
    }

    private static Provider provider(Section section) {
        List<String> scopes = section.list("scopes", Entry::text);
        return new Provider(
                section.required(
                                "issuer",
                                entry -> entry.matching(
                                        "(https://[^/?#@\\s]+|http://(localhost|127\\.0\\.0\\.1)(:[0-9]+)?)(/[^?#\\s]*)?",
                                        "an address that starts with https://"))
                        .orElse(""),
                section.optional("label", Entry::text).orElse("your company account"),
                section.required("client-id", Entry::text).orElse(""),
                section.optional("client-secret", Entry::text).orElse(""),
                scopes.isEmpty() ? List.of("profile", "email") : scopes,
                section.optional("groups-claim", Entry::text).orElse("groups"),
                section.required("roles", SignIn::roles).orElse(Map.of()));
    }

    private static Map<String, String> roles(Entry entry) {
        Section groups = entry.openSection();
        Map<String, String> roles = new LinkedHashMap<>();
        groups.entries()
                .keySet()
                .forEach(group -> groups.optional(
                                group,
                                given -> given.matching(
                                        ROLE + "( +" + ROLE + "){0,20}", "roles such as \"user operator:63,64\""))
                        .ifPresent(given -> roles.put(group, given)));
        return roles;
    }
}
