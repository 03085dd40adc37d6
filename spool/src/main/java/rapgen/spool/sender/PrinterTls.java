package rapgen.spool.sender;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.PrinterTable;

/** TLS for IPPS. Most printers sign their own certificate, so the printer table can name the one to trust. */
final class PrinterTls {
    private PrinterTls() {}

    /** With no fingerprint, Java's trust store and the host's name decide. */
    static Socket secure(Socket plain, String host, @Nullable String fingerprint) throws IOException {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, fingerprint == null ? null : new TrustManager[] {new OneCertificate(fingerprint)}, null);
            SSLSocket socket = (SSLSocket) context.getSocketFactory().createSocket(plain, host, plain.getPort(), true);
            if (fingerprint == null) {
                SSLParameters parameters = socket.getSSLParameters();
                parameters.setEndpointIdentificationAlgorithm("HTTPS");
                socket.setSSLParameters(parameters);
            }
            socket.startHandshake();
            return socket;
        } catch (SSLHandshakeException e) {
            if (fingerprint == null && e.getCause() instanceof CertificateException) {
                throw new IOException(
                        "the printer's certificate is not trusted. Give its SHA-256 fingerprint as \"certificate\" in "
                                + PrinterTable.FILE,
                        e);
            }
            throw e;
        } catch (GeneralSecurityException e) {
            throw new IOException("TLS is not available", e);
        }
    }

    private record OneCertificate(String fingerprint) implements X509TrustManager {
        @Override
        public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
            try {
                String shown = HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(chain[0].getEncoded()));
                if (!shown.equals(fingerprint)) {
                    throw new CertificateException(
                            "the printer shows the certificate " + shown + ", not the one in " + PrinterTable.FILE);
                }
            } catch (NoSuchAlgorithmException e) {
                throw new CertificateException(e);
            }
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
            throw new CertificateException("no client is expected");
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
