package rapgen.ops.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.Base64;
import org.springframework.boot.ssl.pem.PemContent;
import rapgen.config.home.Settings;
import rapgen.config.home.Tls;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Checks a certificate and its key before the server starts, since a wrong pair would only fail each handshake. */
final class TlsFiles {

    private TlsFiles() {}

    /** The server's own certificate as PEM, without a key that may stand in the same file. */
    static String checkedCertificate(Tls tls) {
        try {
            X509Certificate certificate =
                    requireNonNull(read(tls.certificate()).getCertificates()).get(0);
            PrivateKey key = requireNonNull(read(tls.key()).getPrivateKey());
            Signature proof = Signature.getInstance(
                    switch (key.getAlgorithm()) {
                        case "RSA" -> "SHA256withRSA";
                        case "EC" -> "SHA256withECDSA";
                        default -> key.getAlgorithm();
                    });
            proof.initSign(key);
            byte[] signed = proof.sign();
            proof.initVerify(certificate.getPublicKey());
            if (!proof.verify(signed)) {
                throw new GeneralSecurityException("the key is not the certificate's");
            }
            return "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(certificate.getEncoded())
                    + "\n-----END CERTIFICATE-----\n";
        } catch (GeneralSecurityException | IllegalStateException e) {
            throw new WrongCall("\"tls\" in " + Settings.FILE + " needs a PEM certificate and its unencrypted PEM key: "
                    + e.getMessage() + ".");
        }
    }

    private static PemContent read(Path file) {
        try {
            return PemContent.load(file);
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + file, e);
        }
    }
}
