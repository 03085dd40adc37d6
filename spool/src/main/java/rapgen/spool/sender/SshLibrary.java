package rapgen.spool.sender;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.keyverifier.RejectAllServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.AttributeRepository.AttributeKey;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.random.JceRandomFactory;
import org.apache.sshd.common.random.SingletonRandomFactory;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.apache.sshd.common.util.security.bouncycastle.BouncyCastleSecurityProviderRegistrar;
import org.apache.sshd.core.CoreModuleProperties;

/** Sets up Apache MINA SSHD at its first use. The one client is never stopped, since that would interrupt threads. */
final class SshLibrary {
    /** What a connection does to its session before the first byte is sent. */
    static final AttributeKey<Consumer<ClientSession>> PREPARATION = new AttributeKey<>();

    static final SshClient CLIENT = start();

    private SshLibrary() {}

    private static SshClient start() {
        confineBouncyCastle();
        // Left to itself, the client reads ~/.ssh/config and ~/.ssh/id_*, and trusts any server.
        SshClient client = ClientBuilder.builder()
                .hostConfigEntryResolver(HostConfigEntryResolver.EMPTY)
                .serverKeyVerifier(RejectAllServerKeyVerifier.INSTANCE)
                .randomFactory(new SingletonRandomFactory(JceRandomFactory.INSTANCE))
                .channelFactories(List.of())
                .build();
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        client.setUserAuthFactories(List.of(
                UserAuthPublicKeyFactory.INSTANCE,
                UserAuthPasswordFactory.INSTANCE,
                UserAuthKeyboardInteractiveFactory.INSTANCE));
        // Each file has a connection of its own, and this exchange is by far the slowest.
        client.setKeyExchangeFactories(client.getKeyExchangeFactories().stream()
                .sorted(Comparator.comparing(exchange -> exchange.getName().startsWith("sntrup")))
                .toList());
        CoreModuleProperties.TCP_NODELAY.set(client, true);
        client.addSessionListener(new SessionListener() {
            @Override
            public void sessionCreated(Session created) {
                ClientSession session = (ClientSession) created;
                Objects.requireNonNull(session.getConnectionContext().getAttribute(PREPARATION))
                        .accept(session);
            }
        });
        client.start();
        return client;
    }

    /**
     * The library needs Bouncy Castle for Ed25519. It gets nothing else to do, and is not added to Java's providers: in
     * rapgen's jar it is unsigned, and some JDKs take no cipher from such a provider.
     */
    private static void confineBouncyCastle() {
        System.setProperty(SecurityUtils.SECURITY_PROVIDER_REGISTRARS, "none");
        SecurityUtils.registerSecurityProvider(new BouncyCastleSecurityProviderRegistrar() {
            @Override
            public boolean isNamedProviderUsed() {
                return false;
            }

            @Override
            public boolean isSecurityEntitySupported(Class<?> kind, String algorithm) {
                return algorithm.equalsIgnoreCase("Ed25519");
            }
        });
    }
}
