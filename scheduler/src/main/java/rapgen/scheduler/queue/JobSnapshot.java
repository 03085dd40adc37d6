package rapgen.scheduler.queue;

import java.util.Map;
import rapgen.config.problem.RunFailure;
import rapgen.definition.start.StartRequest;

/**
 * A DMS.JOBQUEUE record: all that a job needs, as it was when the job was queued.
 *
 * @param request with its dates settled
 * @param queuedOn the day against which the system's expiry was checked
 * @param toBeSent whether the printer has a destination
 * @param definitions the text of the system, the report and its files, by path in the home
 */
public record JobSnapshot(
        int version,
        String code,
        StartRequest request,
        String queuedOn,
        String printer,
        String form,
        int copies,
        boolean toBeSent,
        Map<String, String> definitions) {
    public static final int VERSION = 1;

    public JobSnapshot {
        if (version > VERSION) {
            throw new RunFailure("the job was queued by a later rapgen. Upgrade rapgen.");
        }
    }
}
