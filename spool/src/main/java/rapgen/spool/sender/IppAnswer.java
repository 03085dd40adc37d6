package rapgen.spool.sender;

import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.util.List;
import rapgen.problem.Wording;

/** A printer's answer, and whose fault a refusal is (RFC 8011, appendix B). */
record IppAnswer(IppPacket packet, String reason) {
    private static final int FIRST_CLIENT_ERROR = 0x400;
    private static final int FIRST_SERVER_ERROR = 0x500;

    static IppAnswer of(IppPacket packet) {
        String text = packet.getString(Tag.operationAttributes, Types.statusMessage);
        return new IppAnswer(
                packet,
                "the printer answers " + packet.getStatus().getName()
                        + (text == null ? "" : ", " + Wording.quote(text)));
    }

    /** For a refusal by HTTP that means the same as one of IPP's. */
    static IppAnswer like(Status status, String reason) {
        return new IppAnswer(IppPacket.response(status).build(), reason);
    }

    boolean isOk() {
        return packet.getCode() < FIRST_CLIENT_ERROR;
    }

    boolean is(Status... any) {
        return List.of(any).contains(packet.getStatus());
    }

    boolean isBusy() {
        return is(Status.serverErrorBusy, Status.serverErrorTooManyJobs);
    }

    boolean isUnavailable() {
        return is(
                Status.serverErrorNotAcceptingJobs,
                Status.serverErrorServiceUnavailable,
                Status.serverErrorPrinterIsDeactivated);
    }

    /** For a request that says nothing of a file, so that any refusal is the printer's fault. */
    IppPacket ofPrinter() throws IOException {
        if (isOk()) {
            return packet;
        }
        if (isBusy()) {
            throw new Declined(Declined.Kind.BUSY, reason);
        }
        throw isUnavailable() ? new Declined(Declined.Kind.NOT_NOW, reason) : new IOException(reason);
    }

    /**
     * For a request that offers a file.
     *
     * @param signsIn whether all files go under one name. A refusal of that user may then be mended for all of them
     */
    IppPacket ofFile(boolean signsIn) throws IOException {
        if (is(Status.clientErrorNotAuthenticated)) {
            throw new Declined(Declined.Kind.NOT_NOW, reason);
        }
        if (is(Status.serverErrorJobCanceled)) {
            throw new Declined(Declined.Kind.ABORTED, reason);
        }
        if (is(Status.serverErrorTemporaryError, Status.clientErrorTimeout)
                || (signsIn && is(Status.clientErrorForbidden, Status.clientErrorNotAuthorized))) {
            throw new Declined(Declined.Kind.LATER, reason);
        }
        if (!isOk() && packet.getCode() < FIRST_SERVER_ERROR) {
            throw new Declined(Declined.Kind.NEVER, reason);
        }
        return ofPrinter();
    }
}
