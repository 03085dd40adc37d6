package rapgen.spool.courier;

import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.JobState;
import com.hp.jipp.model.Operation;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import rapgen.config.printer.PrinterTable;
import rapgen.config.problem.Wording;
import rapgen.spool.page.Glyphs;
import rapgen.spool.parcel.Parcel;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** IPP (RFC 8011). Where the printer can, the job is created first, so that its id is on disk before its document goes. */
record IppCourier(IppLine line) implements Courier {
    private static final int FIRST_CLIENT_ERROR = 0x400;
    private static final int FIRST_SERVER_ERROR = 0x500;

    /** A name has at most 255 bytes. */
    private static final int LONGEST_NAME = 60;

    @Override
    public void send(Parcel parcel, Handover handover) throws IOException {
        SpoolEntry entry = parcel.entry();
        String format = parcel.document().format().bareMediaType();
        if (!createsJobs(format)) {
            IppPacket answer = taken(line.send(
                    named(IppPacket.printJob(uri()), entry).putOperationAttributes(Types.documentFormat.of(format)),
                    parcel,
                    handover,
                    ""));
            handover.knownAs(Objects.toString(answer.getValue(Tag.jobAttributes, Types.jobId), ""));
            return;
        }
        Integer job = ok(line.ask(named(IppPacket.createJob(uri()), entry))).getValue(Tag.jobAttributes, Types.jobId);
        if (job == null) {
            throw new IOException("the printer gave the job no id");
        }
        try {
            taken(line.send(
                    by(IppPacket.sendDocument(uri(), job), entry)
                            .putOperationAttributes(Types.documentFormat.of(format), Types.lastDocument.of(true)),
                    parcel,
                    handover,
                    job.toString()));
        } catch (IOException e) {
            if (e instanceof Declined || !handover.delivery().sent().isAll()) {
                cancel(job, entry);
            }
            throw e;
        }
    }

    /** A printer may call a job completed whose document was cut short, so its word counts only if all was sent. */
    @Override
    public Optional<Finding> inquire(SpoolEntry entry) throws IOException {
        if (!entry.delivery().remoteId().matches("[0-9]{1,9}")) {
            return Optional.empty();
        }
        int job = Integer.parseInt(entry.delivery().remoteId());
        IppPacket answer = line.ask(by(
                IppPacket.getJobAttributes(uri(), job, Types.jobState, Types.jobStateReasons, Types.jobName), entry));
        JobState state = answer.getValue(Tag.jobAttributes, Types.jobState);
        // A printer that has been restarted gives the same ids again.
        if (state == null || !jobName(entry).equals(answer.getString(Tag.jobAttributes, Types.jobName))) {
            return Optional.of(new Finding(
                    SpoolState.HELD, entry.message() + " The printer no longer knows its job " + job + "."));
        }
        boolean lost = state.equals(JobState.canceled) || state.equals(JobState.aborted);
        boolean incomplete = answer.getStrings(Tag.jobAttributes, Types.jobStateReasons).stream()
                .anyMatch(reason -> reason.matches("job-incoming|job-data-insufficient"));
        if (entry.delivery().sent().isAll() && !lost && !incomplete) {
            return Optional.of(new Finding(
                    SpoolState.PRINTED, "The connection broke, but the printer has the whole of its job " + job + "."));
        }
        if (!lost && !entry.delivery().sent().isAll()) {
            cancel(job, entry);
        }
        return Optional.of(new Finding(
                SpoolState.HELD,
                entry.message() + " The printer's job " + job + " was found " + state.getName() + "."));
    }

    private boolean createsJobs(String format) throws IOException {
        IppPacket printer = ok(line.ask(
                IppPacket.getPrinterAttributes(uri(), Types.operationsSupported, Types.documentFormatSupported)));
        List<String> formats = printer.getStrings(Tag.printerAttributes, Types.documentFormatSupported);
        if (!formats.isEmpty() && formats.stream().noneMatch(known -> known.startsWith(format))) {
            throw new IOException("the printer does not take " + format + ", only " + Wording.list(formats)
                    + ". Change its \"format\" in " + PrinterTable.FILE);
        }
        return printer.getValues(Tag.printerAttributes, Types.operationsSupported)
                .containsAll(List.of(Operation.createJob, Operation.sendDocument));
    }

    /** A job that waits for its document would keep the printer from others. */
    private void cancel(int job, SpoolEntry entry) {
        try {
            line.ask(by(IppPacket.cancelJob(uri(), job), entry));
        } catch (IOException e) {
            // The printer then drops it after its own time-out.
        }
    }

    /** For the answer to a document: an error of the client's is one of that document. */
    private static IppPacket taken(IppPacket answer) throws IOException {
        if (answer.getCode() >= FIRST_CLIENT_ERROR && answer.getCode() < FIRST_SERVER_ERROR) {
            throw new Declined(Declined.Kind.NEVER, reason(answer));
        }
        return ok(answer);
    }

    private static IppPacket ok(IppPacket answer) throws IOException {
        if (answer.getStatus().equals(Status.serverErrorBusy)) {
            throw new Declined(Declined.Kind.BUSY, reason(answer));
        }
        if (answer.getStatus().equals(Status.serverErrorNotAcceptingJobs)
                || answer.getStatus().equals(Status.serverErrorServiceUnavailable)) {
            throw new Declined(Declined.Kind.NOT_NOW, reason(answer));
        }
        if (answer.getCode() >= FIRST_CLIENT_ERROR) {
            throw new IOException(reason(answer));
        }
        return answer;
    }

    private static String reason(IppPacket answer) {
        String text = answer.getString(Tag.operationAttributes, Types.statusMessage);
        return "the printer answers " + answer.getStatus().getName() + (text == null ? "" : ", " + Wording.quote(text));
    }

    private static IppPacket.Builder named(IppPacket.Builder request, SpoolEntry entry) {
        return by(request, entry).putOperationAttributes(Types.jobName.of(jobName(entry)));
    }

    private static IppPacket.Builder by(IppPacket.Builder request, SpoolEntry entry) {
        return request.putOperationAttributes(Types.requestingUserName.of(name(entry.owner())));
    }

    private static String jobName(SpoolEntry entry) {
        return name(entry.id() + " " + entry.title());
    }

    private static String name(String text) {
        return Glyphs.printable(text)
                .codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private URI uri() {
        return line.to().uri();
    }
}
