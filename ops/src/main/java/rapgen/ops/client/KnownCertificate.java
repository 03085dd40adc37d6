package rapgen.ops.client;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.TrustManagerFactory;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Trusts one certificate. A server that shows that very one need not have its name in it, as on loopback. */
final class KnownCertificate {

    private KnownCertificate() {}

    static void trust(Path file, HttpsURLConnection connection) {
        try (InputStream in = Files.newInputStream(file)) {
            Certificate known = CertificateFactory.getInstance("X.509").generateCertificate(in);
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            store.setCertificateEntry("server", known);
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            connection.setSSLSocketFactory(context.getSocketFactory());
            connection.setHostnameVerifier((host, session) -> {
                try {
                    return session.getPeerCertificates()[0].equals(known);
                } catch (SSLPeerUnverifiedException e) {
                    return false;
                }
            });
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + file, e);
        } catch (GeneralSecurityException e) {
            throw new WrongCall(file + " is not a PEM certificate.");
        }
    }
}
