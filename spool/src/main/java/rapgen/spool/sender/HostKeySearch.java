package rapgen.spool.sender;

import java.security.PublicKey;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.digest.BuiltinDigests;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.signature.Signature;
import rapgen.config.printer.HostKey;
import rapgen.config.printer.PrinterTable;
import rapgen.problem.Wording;

/**
 * Gets a server to show a pinned key. It shows one for each connection, of the type that the client likes best, and a
 * fingerprint does not tell its key's type. So each further connection asks for a type that has not been shown.
 */
final class HostKeySearch {
    /** By their fingerprints. Servers count a connection that ends without a sign-in against the client. */
    private static final Map<String, String> TYPES_FOUND = new ConcurrentHashMap<>();

    private final List<HostKey> pinned;
    private final List<HostKey> wrong = new CopyOnWriteArrayList<>();
    private volatile boolean rejected;
    private volatile boolean repeated;

    HostKeySearch(List<HostKey> pinned) {
        this.pinned = pinned;
    }

    void prepare(ClientSession session) {
        rejected = false;
        session.setServerKeyVerifier((same, address, key) -> accepts(key));
        session.setSignatureFactories(Stream.<NamedFactory<Signature>>of(
                        BuiltinSignatures.ed25519,
                        BuiltinSignatures.nistp256,
                        BuiltinSignatures.nistp384,
                        BuiltinSignatures.nistp521,
                        BuiltinSignatures.rsaSHA512,
                        BuiltinSignatures.rsaSHA256)
                .sorted(Comparator.comparingInt(signature -> rank(KeyUtils.getCanonicalKeyType(signature.getName()))))
                .toList());
    }

    private int rank(String type) {
        if (wasShown(type)) {
            return 2;
        }
        return pinned.stream().map(HostKeySearch::typeOf).anyMatch(type::equals) ? 0 : 1;
    }

    private boolean wasShown(String type) {
        return wrong.stream().anyMatch(key -> key.type().equals(type));
    }

    private static String typeOf(HostKey key) {
        return TYPES_FOUND.getOrDefault(key.fingerprint(), key.type());
    }

    private boolean accepts(PublicKey key) {
        HostKey shown = new HostKey(KeyUtils.getKeyType(key), KeyUtils.getFingerPrint(BuiltinDigests.sha256, key));
        if (pinned.stream().anyMatch(pin -> pin.fingerprint().equals(shown.fingerprint()))) {
            TYPES_FOUND.put(shown.fingerprint(), shown.type());
            return true;
        }
        repeated = wasShown(shown.type());
        if (!repeated) {
            wrong.add(shown);
        }
        rejected = true;
        return false;
    }

    /** Whether the last connection ended at a key that is not pinned. */
    boolean hasRejected() {
        return rejected;
    }

    boolean mayStillFind() {
        return !repeated && !pinned.stream().map(HostKeySearch::typeOf).allMatch(this::wasShown);
    }

    String fault() {
        return "the server is not the one that host-key names. It showed "
                + Wording.list(wrong.stream().map(HostKey::toString).toList())
                + ". Change host-key in " + PrinterTable.FILE + " only if the server's owner confirms that";
    }
}
