package rapgen.spool.sender;

import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.PrinterState;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import rapgen.problem.RunFailure;

/** Follows a job, all of whose document has been sent, to its end. It returns if the file counts as printed. */
final class IppFollower {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(20);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

    /** A mere warning of empty media is left out: another tray may be full. */
    private static final String TROUBLE =
            ".*-error|media-empty|media-(jam|needed)(-warning)?|connecting-to-device|offline(-report)?";

    private final IppJob job;
    private final DeliveryRecord deliveryRecord;
    private final long start = System.nanoTime();

    /** Whether the printer has said that it has the document, and has been within reach ever since. */
    private boolean inSight;

    private IppFollower(IppJob job, DeliveryRecord deliveryRecord, boolean inSight) {
        this.job = job;
        this.deliveryRecord = deliveryRecord;
        this.inSight = inSight;
    }

    /** The printer's answer to the document may tell the end already. */
    static void fromAnswer(IppJob job, DeliveryRecord deliveryRecord, IppPacket answer) throws IOException {
        deliveryRecord.report();
        IppFollower follower = new IppFollower(job, deliveryRecord, true);
        Optional<IppJobStatus> end = IppJobStatus.in(answer).filter(IppJobStatus::hasEnded);
        if (end.isEmpty() || !follower.isSettledBy(end.get())) {
            follower.follow();
        }
    }

    /** For a job whose answer was lost, or that a server has left behind. */
    static void afterGap(IppJob job, DeliveryRecord deliveryRecord) throws IOException {
        new IppFollower(job, deliveryRecord, false).follow();
    }

    private void follow() throws IOException {
        for (long pause = FIRST_PAUSE.toNanos();
                deliveryRecord.report();
                pause = Math.min(2 * pause, LONGEST_PAUSE.toNanos())) {
            Optional<IppAnswer> answer = ask();
            if (answer.isPresent() && isSettledBy(answer.get())) {
                return;
            }
            LockSupport.parkNanos(pause);
        }
        if (!deliveryRecord.isCalledOff()) {
            throw new Declined(Declined.Kind.WITHDRAWN, "the next server follows it");
        }
        if (job.cancel().filter(IppJobStatus::isPrinted).isEmpty()) {
            throw new IOException("it was stopped");
        }
    }

    private Optional<IppAnswer> ask() {
        try {
            IppAnswer answer = job.ask(deliveryRecord::report);
            if (answer.isUnavailable() || answer.is(Status.serverErrorTemporaryError)) {
                outOfSight(answer.reason());
                return Optional.empty();
            }
            return Optional.of(answer).filter(given -> !given.isBusy());
        } catch (IOException e) {
            outOfSight(RunFailure.reason(e));
            return Optional.empty();
        }
    }

    private void outOfSight(String reason) {
        inSight = false;
        if (deliveryRecord.report()) {
            deliveryRecord.printer().atFault(reason);
        }
    }

    private boolean isSettledBy(IppAnswer answer) throws IOException {
        Optional<IppJobStatus> status = inSight ? IppJobStatus.in(answer.packet()) : job.recognizedIn(answer);
        if (status.isPresent()) {
            return isSettledBy(status.get());
        }
        // Some printers keep no history. But one that was out of sight may have lost the job with its power.
        if (!inSight) {
            throw new IOException("the end of the printer's " + job + " is not known");
        }
        deliveryRecord.remark("The printer has taken it as its " + job + ", but does not tell how that ended.");
        return true;
    }

    private boolean isSettledBy(IppJobStatus status) throws IOException {
        if (status.hasFailed()) {
            if (!status.hasEnded()) {
                job.cancel();
            }
            throw new Declined(Declined.Kind.ABORTED, "the printer's " + job + " is " + status.described());
        }
        if (status.awaitsRelease()) {
            deliveryRecord.remark("The printer keeps its " + job + " until it is released there.");
            return true;
        }
        if (status.isPrinted()) {
            if (status.hasWarnings()) {
                deliveryRecord.remark("Warning: The printer's " + job + " is " + status.described() + ".");
            }
            return true;
        }
        if (!inSight && status.lacksData() && hasLasted(job.line().route().timeout())) {
            throw new IOException("the printer still waits for the end of the document");
        }
        inSight |= !status.lacksData();
        if (status.standsStill() || hasLasted(LONGEST_PAUSE)) {
            showCondition(status);
        }
        return false;
    }

    /** A job may be pending or processing for as long as its printer has no paper. */
    private void showCondition(IppJobStatus status) {
        IppPacket printer;
        try {
            printer = job.line()
                    .ask(
                            IppPacket.getPrinterAttributes(
                                    job.line().uri(), Types.printerState, Types.printerStateReasons),
                            job.line().route().timeout(),
                            deliveryRecord::report)
                    .packet();
        } catch (IOException e) {
            outOfSight(RunFailure.reason(e));
            return;
        }
        List<String> reasons = printer.getStrings(Tag.printerAttributes, Types.printerStateReasons).stream()
                .filter(reason -> !reason.equals("none"))
                .toList();
        if (status.standsStill()
                || PrinterState.stopped.equals(printer.getValue(Tag.printerAttributes, Types.printerState))
                || reasons.stream().anyMatch(reason -> reason.matches(TROUBLE))) {
            deliveryRecord
                    .printer()
                    .atFault("the printer stands still"
                            + (reasons.isEmpty() ? "" : " with " + String.join(", ", reasons)) + ", and its " + job
                            + " is " + status.described());
        } else {
            deliveryRecord.printer().working();
        }
    }

    private boolean hasLasted(Duration time) {
        return System.nanoTime() - start > time.toNanos();
    }
}
