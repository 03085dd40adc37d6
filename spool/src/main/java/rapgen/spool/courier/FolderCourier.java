package rapgen.spool.courier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import rapgen.disk.Disk;
import rapgen.problem.RunFailure;
import rapgen.spool.output.FileNames;
import rapgen.spool.parcel.Parcel;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** Writes a hidden draft and renames it. After a crash, whether the draft is still there tells whether the file arrived. */
record FolderCourier(Path folder) implements Courier {
    @Override
    public void send(Parcel parcel, Handover handover) throws IOException {
        SpoolEntry entry = parcel.entry();
        String draftName = ".rapgen-"
                + UUID.nameUUIDFromBytes((handover.node() + entry.fileName() + entry.id()).getBytes(UTF_8)) + ".part";
        Path draft = folder.resolve(draftName);
        try {
            Files.createDirectories(folder);
            Files.copy(parcel.document().file(), draft, StandardCopyOption.REPLACE_EXISTING);
            Disk.force(draft);
            Disk.forceFolderOf(draft);
            handover.begin(draftName);
        } catch (IOException e) {
            draft.toFile().delete();
            throw e instanceof Declined ? e : failure(e);
        }
        Path file;
        try {
            file = parcel.route().replace()
                    ? FileNames.replace(draft, parcel.document().name())
                    : FileNames.publish(draft, parcel.document().name());
        } catch (IOException e) {
            throw failure(e);
        }
        Disk.forceFolderOf(file);
        handover.knownAs(file.getFileName().toString());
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
