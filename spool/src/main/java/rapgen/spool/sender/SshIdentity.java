package rapgen.spool.sender;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.loader.KeyPairResourceParser;
import org.apache.sshd.common.config.keys.loader.openssh.OpenSSHKeyPairResourceParser;
import org.apache.sshd.common.config.keys.loader.pem.PEMResourceParserUtils;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.DestinationLogin;
import rapgen.config.printer.Secret;

/** What rapgen signs in to an SSH server with: a key, a password, or both. */
final class SshIdentity {
    private final @Nullable KeyPair key;
    private final @Nullable String password;

    private SshIdentity(@Nullable KeyPair key, @Nullable String password) {
        this.key = key;
        this.password = password;
    }

    /** A password that has opened the key is never sent to the server. */
    static SshIdentity of(DestinationLogin signIn, Path home) throws IOException {
        Secret secret = signIn.password();
        String password = secret == null ? null : secret.reveal(home);
        if (secret != null && "".equals(password)) {
            throw new IOException("the password in " + secret.value() + " is empty");
        }
        if (signIn.key() == null) {
            return new SshIdentity(null, password);
        }
        AtomicBoolean encrypted = new AtomicBoolean();
        KeyPair key = read(signIn.key(), signIn.key().reveal(home), password, encrypted);
        return new SshIdentity(key, encrypted.get() ? null : password);
    }

    private static KeyPair read(Secret source, String text, @Nullable String password, AtomicBoolean encrypted)
            throws IOException {
        if (text.contains("BEGIN ENCRYPTED PRIVATE KEY")) {
            throw new IOException("the key in " + source.value()
                    + " is encrypted as PKCS #8. Give it OpenSSH's format with ssh-keygen -p -f FILE");
        }
        Collection<KeyPair> keys;
        try {
            keys = KeyPairResourceParser.aggregate(OpenSSHKeyPairResourceParser.INSTANCE, PEMResourceParserUtils.PROXY)
                    .loadKeyPairs(
                            null,
                            source::value,
                            (session, name, tries) -> {
                                encrypted.set(true);
                                return password;
                            },
                            text);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            // The library's words may quote the key.
            keys = List.of();
        }
        if (keys != null && !keys.isEmpty()) {
            return keys.iterator().next();
        }
        if (!encrypted.get()) {
            throw new IOException(source.value() + " holds no private key as ssh-keygen writes it"
                    + (text.matches("(?s)(ssh|ecdsa)-.*") ? ", but a public one. Take the file without .pub" : ""));
        }
        throw new IOException("the key in " + source.value() + " is encrypted, and "
                + (password == null ? "needs password-file or password-env" : "the password does not open it"));
    }

    void offerIn(ClientSession session) {
        if (key != null) {
            session.addPublicKeyIdentity(key);
        }
        if (password != null) {
            session.addPasswordIdentity(password);
        }
    }

    @Override
    public String toString() {
        return key == null
                ? "the password"
                : "the key " + KeyUtils.getFingerPrint(key.getPublic()) + (password == null ? "" : " and the password");
    }
}
