package rapgen.spool.sender;

import com.hp.jipp.encoding.Attribute;
import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;

/** IPP (RFC 8011). Where the printer can, the job is created first, so that its id is on disk before its document goes. */
final class IppSender implements Sender {
    private final IppLine line;
    private @Nullable IppAbilities abilities;

    IppSender(IppLine line) {
        this.line = line;
    }

    /** IPP has no way to say how many positions and lines a page of text has, and few printers can be told its encoding. */
    @Override
    public boolean wantsPdfForText() throws IOException {
        return abilities().printsPdf();
    }

    @Override
    public void send(OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException {
        IppAbilities printer = abilities();
        printer.require(outgoing.document().format(), outgoing.route());
        printer.warnings(outgoing).forEach(warning -> deliveryRecord.remark("Warning: " + warning));
        if (printer.createsJobs()) {
            createAndSend(outgoing, printer.describe(outgoing), deliveryRecord);
        } else {
            print(outgoing, printer.describe(outgoing), deliveryRecord);
        }
    }

    private void print(OutgoingFile outgoing, List<Attribute<?>> format, DeliveryRecord deliveryRecord)
            throws IOException {
        IppPacket.Builder request =
                IppJob.named(IppPacket.printJob(line.uri()), outgoing.entry()).putOperationAttributes(format);
        IppPacket answer = opened(line.send(request, outgoing, deliveryRecord, ""));
        Integer id = answer.getValue(Tag.jobAttributes, Types.jobId);
        if (id != null) {
            deliveryRecord.knownAs(id.toString());
            IppFollower.fromAnswer(new IppJob(line, outgoing.entry(), id), deliveryRecord, answer);
            return;
        }
        Optional<IppJobStatus> failed = IppJobStatus.in(answer).filter(IppJobStatus::hasFailed);
        if (failed.isPresent()) {
            throw new Declined(
                    Declined.Kind.ABORTED,
                    "the printer's job is " + failed.get().described());
        }
        deliveryRecord.remark("The printer has taken it, but gave no id by which to follow it.");
    }

    private void createAndSend(OutgoingFile outgoing, List<Attribute<?>> format, DeliveryRecord deliveryRecord)
            throws IOException {
        Integer id = opened(line.ask(IppJob.named(IppPacket.createJob(line.uri()), outgoing.entry())))
                .getValue(Tag.jobAttributes, Types.jobId);
        if (id == null) {
            throw new IOException("the printer gave the job no id");
        }
        IppJob job = new IppJob(line, outgoing.entry(), id);
        IppPacket answer;
        try {
            answer = line.send(
                            job.sendDocument().putOperationAttributes(format), outgoing, deliveryRecord, id.toString())
                    .ofFile(line.signsIn());
        } catch (IOException e) {
            if (e instanceof Declined || !deliveryRecord.delivery().sent().isAll()) {
                // A job that waits for its document would keep the printer from others.
                job.cancel();
                throw e;
            }
            IppFollower.afterGap(job, deliveryRecord);
            deliveryRecord.remark(
                    "No good answer came to the document, but the printer has the whole of its " + job + ".");
            return;
        }
        IppFollower.fromAnswer(job, deliveryRecord, answer);
    }

    /** For the answer to a request that makes a job. What is not found there is the printer. */
    private IppPacket opened(IppAnswer answer) throws IOException {
        if (answer.is(Status.clientErrorNotFound, Status.clientErrorGone)) {
            throw new Declined(Declined.Kind.NOT_NOW, answer.reason());
        }
        return answer.ofFile(line.signsIn());
    }

    /** A printer may call a job completed whose document was cut short, so its word counts only if all was sent. */
    @Override
    public boolean canFollow(SpoolEntry left) {
        return jobOf(left).isPresent() && left.delivery().sent().isAll();
    }

    @Override
    public void follow(SpoolEntry left, DeliveryRecord deliveryRecord) throws IOException {
        IppFollower.afterGap(jobOf(left).orElseThrow(), deliveryRecord);
    }

    @Override
    public Optional<Finding> inquire(SpoolEntry entry) throws IOException {
        IppJob job = jobOf(entry).orElse(null);
        if (job == null) {
            return Optional.empty();
        }
        IppAnswer answer = job.ask(() -> true);
        if (answer.isBusy() || answer.isUnavailable()) {
            throw new IOException(answer.reason());
        }
        IppJobStatus status = job.recognizedIn(answer).orElse(null);
        if (status == null) {
            return Optional.of(
                    new Finding(SpoolState.HELD, entry.message() + " The printer no longer knows its " + job + "."));
        }
        if (canFollow(entry) && status.isPrinted()) {
            return Optional.of(new Finding(
                    SpoolState.PRINTED, "The connection broke, but the printer has completed its " + job + "."));
        }
        if (!status.hasEnded() && (!canFollow(entry) || status.lacksData())) {
            job.cancel();
        }
        return Optional.of(new Finding(
                SpoolState.HELD, entry.message() + " The printer's " + job + " was found " + status.described() + "."));
    }

    private Optional<IppJob> jobOf(SpoolEntry entry) {
        return Optional.of(entry.delivery().remoteId())
                .filter(id -> id.matches("[0-9]{1,9}"))
                .map(id -> new IppJob(line, entry, Integer.parseInt(id)));
    }

    private IppAbilities abilities() throws IOException {
        if (abilities == null) {
            abilities = IppAbilities.of(line);
        }
        return abilities;
    }
}
