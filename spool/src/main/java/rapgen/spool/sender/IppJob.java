package rapgen.spool.sender;

import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import rapgen.spool.store.SpoolEntry;
import rapgen.text.Glyphs;

/** The job that an IPP printer has made of a spool file. */
record IppJob(IppLine line, SpoolEntry entry, int id) {
    /** A name has at most 255 bytes. */
    private static final int LONGEST_NAME = 60;

    /** Someone may be waiting to see the file held or cancelled. */
    private static final Duration TO_CANCEL = Duration.ofSeconds(5);

    static IppPacket.Builder named(IppPacket.Builder request, SpoolEntry entry) {
        return by(request, entry).putOperationAttributes(Types.jobName.of(name(entry.id() + " " + entry.title())));
    }

    IppPacket.Builder sendDocument() {
        return by(IppPacket.sendDocument(line.uri(), id), entry).putOperationAttributes(Types.lastDocument.of(true));
    }

    IppAnswer ask(BooleanSupplier goOn) throws IOException {
        return ask(line.route().timeout(), goOn);
    }

    private IppAnswer ask(Duration timeout, BooleanSupplier goOn) throws IOException {
        return line.ask(
                by(
                        IppPacket.getJobAttributes(
                                line.uri(),
                                id,
                                Types.jobState,
                                Types.jobStateReasons,
                                Types.jobStateMessage,
                                IppJobStatus.PRINTERS_MESSAGE,
                                Types.jobHoldUntil,
                                Types.jobName),
                        entry),
                timeout,
                goOn);
    }

    /** Nothing if it is another job, since a printer that has been restarted gives the same ids again. */
    Optional<IppJobStatus> recognizedIn(IppAnswer answer) {
        String name = answer.packet().getString(Tag.jobAttributes, Types.jobName);
        return IppJobStatus.in(answer.packet()).filter(status -> name == null || name.startsWith(entry.id() + " "));
    }

    /** Gives how it stands if the printer will not cancel it, as when it has just ended. Another's job is left alone. */
    Optional<IppJobStatus> cancel() {
        Duration timeout = Collections.min(List.of(TO_CANCEL, line.route().timeout()));
        try {
            IppAnswer before = ask(timeout, () -> true);
            if (before.isOk() && recognizedIn(before).isEmpty()) {
                return Optional.empty();
            }
            return line.ask(by(IppPacket.cancelJob(line.uri(), id), entry), timeout, () -> true)
                            .isOk()
                    ? Optional.empty()
                    : recognizedIn(ask(timeout, () -> true));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static IppPacket.Builder by(IppPacket.Builder request, SpoolEntry entry) {
        return request.putOperationAttributes(Types.requestingUserName.of(name(entry.owner())));
    }

    private static String name(String text) {
        return Glyphs.printable(text)
                .codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return "job " + id;
    }
}
