package rapgen.spool.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.apache.sshd.sftp.client.SftpClient;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Route;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.output.FileNames;
import rapgen.spool.sender.SftpFolder.Refusal;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** Uploads a hidden draft and renames it. After a crash, whether the draft is still there tells whether the file arrived. */
record SftpSender(Destination.Sftp to, Route route, Path home) implements Sender {
    private static final String RECALLED = ".recalled";
    private static final int MOST_LOST_RACES = 20;

    @Override
    public void send(OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException {
        deliveryRecord.knownAs(SshLine.use(
                to, route, home, deliveryRecord::report, folder -> deliver(folder, outgoing, deliveryRecord)));
    }

    private String deliver(SftpFolder folder, OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException {
        if (route.replace() && !folder.canReplace()) {
            throw new Declined(
                    Declined.Kind.NOT_NOW,
                    to.host() + " cannot replace a file in one step, since it lacks posix-rename@openssh.com."
                            + " Remove \"replace\" from the printer");
        }
        SpoolEntry entry = outgoing.entry();
        String earlier = entry.delivery().remoteId();
        if (isDraft(earlier)) {
            folder.discard(earlier);
            folder.discard(earlier + RECALLED);
        }
        // Not the earlier name, for which a rename may still be on its way.
        String draft = draftPrefix()
                + UUID.nameUUIDFromBytes(
                        (deliveryRecord.node() + entry.fileName() + entry.id() + earlier).getBytes(UTF_8))
                + ".part";
        String name = outgoing.document().name();
        try {
            upload(folder, draft, outgoing.document().file());
            return publish(folder, draft, name, deliveryRecord);
        } catch (Declined e) {
            if (deliveryRecord.hasBegun()) {
                // Recorded first: after a crash, a draft that is gone would count as a file that has arrived.
                deliveryRecord.knownAs("");
                deliveryRecord.report();
            }
            folder.discard(draft);
            throw e;
        }
    }

    private void upload(SftpFolder folder, String draft, Path file) throws IOException {
        SftpClient.Handle handle;
        try {
            handle = folder.create(draft);
        } catch (Refusal e) {
            throw new Declined(Declined.Kind.NOT_NOW, "cannot write in " + to + ": " + e.getMessage());
        }
        try {
            folder.fill(handle, file);
        } catch (Refusal e) {
            throw new Declined(
                    e.isLasting() ? Declined.Kind.NEVER : Declined.Kind.LATER,
                    to + " did not take the whole file" + (e.isLasting() ? "" : ", and may be full") + ": "
                            + e.getMessage());
        }
    }

    /** Gives the name that the file got. */
    private String publish(SftpFolder folder, String draft, String wanted, DeliveryRecord deliveryRecord)
            throws IOException {
        String name = route.replace() ? wanted : freeName(folder, wanted);
        deliveryRecord.begin(draft);
        for (int lostRaces = 0; ; lostRaces++) {
            try {
                if (route.replace()) {
                    folder.replace(draft, name);
                } else {
                    folder.rename(draft, name);
                }
                return name;
            } catch (Refusal e) {
                if (route.replace() || lostRaces == MOST_LOST_RACES || !isTaken(folder, name)) {
                    throw notRenamed(name, e);
                }
                name = freeName(folder, wanted);
            }
        }
    }

    private Declined notRenamed(String name, Refusal answer) {
        if (answer.isUnsupported()) {
            return new Declined(Declined.Kind.NOT_NOW, to + " cannot rename a file: " + answer.getMessage());
        }
        if (answer.isMissing()) {
            return new Declined(
                    Declined.Kind.NEVER,
                    "its hidden draft was taken from " + to + " before it could be named " + name
                            + ". Whatever collects files there must leave those that start with a dot");
        }
        return new Declined(
                answer.isLasting() ? Declined.Kind.NEVER : Declined.Kind.LATER,
                to + " did not let the file be named " + name + ": " + answer.getMessage());
    }

    private static String freeName(SftpFolder folder, String wanted) throws IOException {
        return FileNames.freeName(wanted, name -> isTaken(folder, name));
    }

    /** Where one may write but not look, the rename decides. */
    private static boolean isTaken(SftpFolder folder, String name) throws IOException {
        try {
            return folder.has(name);
        } catch (Refusal e) {
            return false;
        }
    }

    @Override
    public Optional<Finding> inquire(SpoolEntry entry) throws IOException {
        String draft = entry.delivery().remoteId();
        return isDraft(draft)
                ? SshLine.use(to, route, home, () -> true, folder -> find(folder, draft))
                : Optional.empty();
    }

    private static Optional<Finding> find(SftpFolder folder, String draft) throws IOException {
        try {
            // A slow server may still carry out the rename that got no answer. Only one of the two can succeed.
            folder.rename(draft, draft + RECALLED);
        } catch (Refusal e) {
            // It has arrived, or was recalled before.
        }
        try {
            if (folder.has(draft + RECALLED) || folder.has(draft)) {
                return Optional.of(new Finding(SpoolState.WAITING, ""));
            }
            return folder.exists() ? Optional.of(new Finding(SpoolState.PRINTED, "")) : Optional.empty();
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private boolean isDraft(String name) {
        return name.startsWith(draftPrefix());
    }

    /** It stands for the destination, so that after an edit of the printer no draft is looked for in the wrong place. */
    private String draftPrefix() {
        return ".rapgen-" + Integer.toHexString(to.toString().hashCode()) + "-";
    }
}
