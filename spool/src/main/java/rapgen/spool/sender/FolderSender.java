package rapgen.spool.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import rapgen.disk.Disk;
import rapgen.problem.RunFailure;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.output.FileNames;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** Writes a hidden draft and renames it. After a crash, whether the draft is still there tells whether the file arrived. */
record FolderSender(Path folder) implements Sender {
    @Override
    public void send(OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException {
        SpoolEntry entry = outgoing.entry();
        String draftName = ".rapgen-"
                + UUID.nameUUIDFromBytes((deliveryRecord.node() + entry.fileName() + entry.id()).getBytes(UTF_8))
                + ".part";
        Path draft = folder.resolve(draftName);
        try {
            Files.createDirectories(folder);
            Files.copy(outgoing.document().file(), draft, StandardCopyOption.REPLACE_EXISTING);
            Disk.force(draft);
            Disk.forceFolderOf(draft);
            deliveryRecord.begin(draftName);
        } catch (IOException e) {
            draft.toFile().delete();
            throw e instanceof Declined ? e : failure(e);
        }
        Path file;
        try {
            file = outgoing.route().replace()
                    ? FileNames.replace(draft, outgoing.document().name())
                    : FileNames.publish(draft, outgoing.document().name());
        } catch (IOException e) {
            throw failure(e);
        }
        Disk.forceFolderOf(file);
        deliveryRecord.knownAs(file.getFileName().toString());
    }

    @Override
    public Optional<Finding> inquire(SpoolEntry entry) throws IOException {
        if (!entry.delivery().remoteId().matches("\\.rapgen-[0-9a-f-]+\\.part") || !Files.isDirectory(folder)) {
            return Optional.empty();
        }
        Path draft = folder.resolve(entry.delivery().remoteId());
        return Files.exists(draft)
                ? Optional.of(new Finding(SpoolState.WAITING, ""))
                : Files.notExists(draft) ? Optional.of(new Finding(SpoolState.PRINTED, "")) : Optional.empty();
    }

    private Declined failure(IOException cause) {
        return new Declined(Declined.Kind.NOT_NOW, "cannot write in " + folder + ": " + RunFailure.reason(cause));
    }
}
