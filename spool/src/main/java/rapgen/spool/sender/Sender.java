package rapgen.spool.sender;

import java.io.IOException;
import java.util.Optional;
import rapgen.config.home.Settings;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Route;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** Speaks the protocol of one kind of destination. */
public sealed interface Sender permits SocketSender, LpdSender, IppSender, FolderSender, SftpSender, MailSender {
    /** What the other end knows of a delivery that broke off: it is printed, has failed, may wait to be sent again, or stays held. */
    record Finding(SpoolState state, String message) {}

    static Sender of(Route route, Settings settings) {
        Destination to = route.to();
        if (to instanceof Destination.Raw raw) {
            return new SocketSender(raw);
        } else if (to instanceof Destination.Lpd lpd) {
            return new LpdSender(lpd);
        } else if (to instanceof Destination.Ipp ipp) {
            return new IppSender(new IppLine(ipp, route, settings.home()));
        } else if (to instanceof Destination.Folder folder) {
            return new FolderSender(settings.home().resolve(folder.path()));
        } else if (to instanceof Destination.Sftp sftp) {
            return new SftpSender(sftp, route, settings.home());
        }
        return new MailSender((Destination.Mail) to, settings.mail());
    }

    /**
     * Calls {@link DeliveryRecord#begin} once the other end answers, and before anything that it could print. A failure before
     * that is tried again later. One after it holds the file, unless it is a {@link Declined}.
     */
    void send(OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException;

    /** Whether pages of text are to be packed as PDF. It may ask the other end. */
    default boolean wantsPdfForText() throws IOException {
        return false;
    }

    /** Whether the other end has all of a file that a server has left behind, and can tell what becomes of it. */
    default boolean canFollow(SpoolEntry left) {
        return false;
    }

    /** Takes up a file that it {@link #canFollow}, and ends as {@link #send} does. */
    default void follow(SpoolEntry left, DeliveryRecord deliveryRecord) throws IOException {
        throw new IOException("its destination cannot be asked");
    }

    /** Nothing, where the protocol has no way to ask. */
    default Optional<Finding> inquire(SpoolEntry brokenOff) throws IOException {
        return Optional.empty();
    }
}
