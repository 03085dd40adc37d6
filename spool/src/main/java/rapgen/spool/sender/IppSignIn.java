package rapgen.spool.sender;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.printer.PrinterTable;
import rapgen.problem.Wording;

/** Answers one challenge of a printer, with HTTP's Digest (RFC 7616) or Basic (RFC 7617). */
final class IppSignIn {
    private static final Pattern SCHEME_OR_PARAMETER =
            Pattern.compile("([\\w-]+)(?:\\s*=\\s*(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,]*)))?");

    /** By their names in HTTP, the strongest first. */
    private static final List<String> HASHES = List.of("SHA-512-256", "SHA-256", "MD5");

    private final Challenge challenge;
    private final String user;
    private final String password;
    private int uses;

    private record Challenge(String scheme, Map<String, String> parameters) {
        String get(String name) {
            return parameters.getOrDefault(name, "");
        }

        String algorithm() {
            return parameters.getOrDefault("algorithm", "MD5").toUpperCase(Locale.ROOT);
        }

        String hash() {
            return algorithm().replace("-SESS", "");
        }

        boolean isDigestBy(String hash) {
            return scheme.equalsIgnoreCase("Digest")
                    && hash().equals(hash)
                    && get("qop").matches("|(.*[ ,])?auth([ ,].*)?");
        }
    }

    private IppSignIn(Challenge challenge, String user, String password) {
        this.challenge = challenge;
        this.user = user;
        this.password = password;
    }

    /**
     * @param offered the printer's WWW-Authenticate headers, joined by commas
     * @param unseen whether nobody can listen on the line. Basic shows the password to whoever can
     * @throws IOException if there is no way, or no safe one
     */
    static IppSignIn answering(String offered, String user, String password, boolean unseen) throws IOException {
        List<Challenge> challenges = parse(offered);
        Optional<Challenge> digest = HASHES.stream()
                .flatMap(hash -> challenges.stream().filter(challenge -> challenge.isDigestBy(hash)))
                .findFirst();
        if (digest.isPresent()) {
            return new IppSignIn(digest.get(), user, password);
        }
        Challenge basic = challenges.stream()
                .filter(challenge -> challenge.scheme().equalsIgnoreCase("Basic"))
                .findFirst()
                .orElseThrow(() -> new IOException("the printer wants the sign-in " + Wording.quote(offered)
                        + ", and rapgen knows only Basic and Digest"));
        if (!unseen) {
            throw new IOException("the printer wants the password in the clear, so it was not sent. Change ipp:// to "
                    + "ipps:// in " + PrinterTable.FILE);
        }
        return new IppSignIn(basic, user, password);
    }

    /** The Authorization header of the next request. Digest needs a {@code salt} that nobody can foresee. */
    String header(String method, String path, String salt) {
        if (challenge.scheme().equalsIgnoreCase("Basic")) {
            return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
        }
        String nonce = challenge.get("nonce");
        String count = String.format(Locale.ROOT, "%08x", ++uses);
        String secret = hash(octets(user), challenge.get("realm"), octets(password));
        String key = challenge.algorithm().endsWith("-SESS") ? hash(secret, nonce, salt) : secret;
        boolean counted = !challenge.get("qop").isEmpty();
        String response = counted
                ? hash(key, nonce, count, salt, "auth", hash(method, path))
                : hash(key, nonce, hash(method, path));
        return "Digest username=" + quoted(octets(user)) + ", realm=" + quoted(challenge.get("realm"))
                + ", nonce=" + quoted(nonce) + ", uri=" + quoted(path) + ", response=" + quoted(response)
                + (challenge.get("algorithm").isEmpty() ? "" : ", algorithm=" + challenge.get("algorithm"))
                + (counted ? ", qop=auth, nc=" + count + ", cnonce=" + quoted(salt) : "")
                + (challenge.get("opaque").isEmpty() ? "" : ", opaque=" + quoted(challenge.get("opaque")));
    }

    private static List<Challenge> parse(String offered) {
        List<Challenge> challenges = new ArrayList<>();
        Matcher part = SCHEME_OR_PARAMETER.matcher(offered);
        while (part.find()) {
            String value = part.group(2) == null ? part.group(3) : part.group(2).replaceAll("\\\\(.)", "$1");
            if (value == null) {
                challenges.add(new Challenge(part.group(1), new HashMap<>()));
            } else if (!challenges.isEmpty()) {
                challenges
                        .get(challenges.size() - 1)
                        .parameters()
                        .put(part.group(1).toLowerCase(Locale.ROOT), value);
            }
        }
        return challenges;
    }

    private String hash(String... parts) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance(challenge.hash().replace("512-", "512/"))
                            .digest(String.join(":", parts).getBytes(ISO_8859_1)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A header is read and written with one character for each byte. */
    private static String octets(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    private static String quoted(String text) {
        return '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"';
    }
}
