package rapgen.config.printer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A key by which an SSH server is known.
 *
 * @param type such as ssh-ed25519; empty if only the fingerprint was given
 * @param fingerprint as OpenSSH shows it, with SHA256: in front
 */
public record HostKey(String type, String fingerprint) {
    /** From a line of a .pub file, of ssh-keyscan or of ssh-keygen -l. No message repeats it, since it may be a private key. */
    static HostKey parse(String text) {
        if (text.contains("PRIVATE KEY")) {
            throw new IllegalArgumentException(
                    "host-key is the server's public key, and this is a private one. Name your own with key-file.");
        }
        Matcher fingerprint = Pattern.compile("(?:[0-9]+ )?(SHA256:[A-Za-z0-9+/]{43})=?(?: .*)?")
                .matcher(text.strip());
        if (fingerprint.matches()) {
            return new HostKey("", fingerprint.group(1));
        }
        Matcher line = Pattern.compile(
                        "(?:\\S+\\s+)?(ssh-ed25519|ecdsa-sha2-nistp(?:256|384|521)|ssh-rsa)\\s+(\\S+)(?:[ \\t].*)?")
                .matcher(text.strip());
        if (!line.matches()) {
            throw new IllegalArgumentException(
                    "host-key must be one public key of the type Ed25519, ECDSA or RSA,"
                            + " as in \"ssh-ed25519 AAAA...\", or a fingerprint: SHA256: and 43 characters. Several make a list.");
        }
        byte[] key = decoded(line.group(2));
        List<String> fields = fields(key);
        if (fields.size() != (line.group(1).equals("ssh-ed25519") ? 2 : 3)
                || !fields.get(0).equals(line.group(1))) {
            throw new IllegalArgumentException("this public key is cut short or damaged. Copy its whole line again.");
        }
        return new HostKey(line.group(1), fingerprintOf(key));
    }

    private static byte[] decoded(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }

    /** Each is a length and so many bytes. There are none unless they fill the key exactly. */
    private static List<String> fields(byte[] key) {
        List<String> fields = new ArrayList<>();
        for (ByteBuffer rest = ByteBuffer.wrap(key); rest.hasRemaining(); ) {
            int length = rest.remaining() < Integer.BYTES ? -1 : rest.getInt();
            if (length < 0 || length > rest.remaining()) {
                return List.of();
            }
            fields.add(new String(key, rest.position(), length, US_ASCII));
            rest.position(rest.position() + length);
        }
        return fields;
    }

    private static String fingerprintOf(byte[] key) {
        try {
            return "SHA256:"
                    + Base64.getEncoder()
                            .withoutPadding()
                            .encodeToString(MessageDigest.getInstance("SHA-256").digest(key));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return type.isEmpty() ? fingerprint : fingerprint + " (" + type + ")";
    }
}
