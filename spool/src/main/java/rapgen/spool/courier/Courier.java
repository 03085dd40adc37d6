package rapgen.spool.courier;

import java.io.IOException;
import java.util.Optional;
import rapgen.config.home.Settings;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Route;
import rapgen.spool.parcel.Parcel;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** Speaks the protocol of one kind of destination. */
public sealed interface Courier permits SocketCourier, LpdCourier, IppCourier, FolderCourier, SftpCourier, MailCourier {
    /** What the other end knows of a delivery that broke off: it is printed, has failed, may wait to be sent again, or stays held. */
    record Finding(SpoolState state, String message) {}

    static Courier of(Route route, Settings settings) {
        Destination to = route.to();
        if (to instanceof Destination.Raw raw) {
            return new SocketCourier(raw);
        } else if (to instanceof Destination.Lpd lpd) {
            return new LpdCourier(lpd);
        } else if (to instanceof Destination.Ipp ipp) {
            return new IppCourier(new IppLine(ipp, route, settings.home()));
        } else if (to instanceof Destination.Folder folder) {
            return new FolderCourier(settings.home().resolve(folder.path()));
        } else if (to instanceof Destination.Sftp sftp) {
            return new SftpCourier(sftp, route, settings.home());
        }
        return new MailCourier((Destination.Mail) to, settings.mail());
    }

    /**
     * Calls {@link Handover#begin} once the other end answers, and before anything that it could print. A failure before
     * that is tried again later. One after it holds the file, unless it is a {@link Declined}.
     */
    void send(Parcel parcel, Handover handover) throws IOException;

    /** Whether pages of text are to be packed as PDF. It may ask the other end. */
    default boolean wantsPdfForText() throws IOException {
        return false;
    }

    /** Whether the other end has all of a file that a server has left behind, and can tell what becomes of it. */
    default boolean canFollow(SpoolEntry left) {
        return false;
    }

    /** Takes up a file that it {@link #canFollow}, and ends as {@link #send} does. */
    default void follow(SpoolEntry left, Handover handover) throws IOException {
        throw new IOException("its destination cannot be asked");
    }

    /** Nothing, where the protocol has no way to ask. */
    default Optional<Finding> inquire(SpoolEntry brokenOff) throws IOException {
        return Optional.empty();
    }
}
