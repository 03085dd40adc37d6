package rapgen.scheduler.queue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import rapgen.config.printer.Deliver;
import rapgen.definition.start.StartRequest;
import rapgen.jdbc.StoredJson;
import rapgen.problem.RunFailure;
import rapgen.spool.store.Styling;

/**
 * A DMS.JOBQUEUE record: all that a job needs, as it was when the job was queued.
 *
 * @param request with its dates and calculated defaults settled
 * @param queuedOn the day against which the system's expiry was checked
 * @param outlets a spool file is made for each; at least one
 * @param definitions the text of the system, the report and all that it reads, by path in the home
 */
public record JobQueueRecord(
        int version,
        String code,
        StartRequest request,
        String queuedOn,
        List<Outlet> outlets,
        Map<String, String> definitions) {
    public static final int VERSION = 3;

    /**
     * A printer of the job.
     *
     * @param toBeSent whether it has a destination
     * @param folder whether that is a folder
     * @param replaces whether its file takes the place of the one from the run before
     */
    public record Outlet(
            String printer,
            String form,
            int copies,
            boolean toBeSent,
            boolean folder,
            boolean replaces,
            Deliver deliver,
            Styling styling) {

        /** Versions 1 and 2 know no styles. */
        public Outlet {
            styling = Objects.requireNonNullElse(styling, Styling.PLAIN);
        }
    }

    /** Version 1 has one printer. */
    private record First(
            String code,
            StartRequest request,
            String queuedOn,
            String printer,
            String form,
            int copies,
            boolean toBeSent,
            Map<String, String> definitions) {}

    private record Versioned(int version) {}

    static JobQueueRecord read(String json) {
        int version = StoredJson.read(json, Versioned.class).version();
        if (version > VERSION) {
            throw new RunFailure("the job was queued by a later rapgen. Upgrade rapgen.");
        }
        if (version > 1) {
            return StoredJson.read(json, JobQueueRecord.class);
        }
        First first = StoredJson.read(json, First.class);
        return new JobQueueRecord(
                version,
                first.code(),
                first.request(),
                first.queuedOn(),
                List.of(new Outlet(
                        first.printer(),
                        first.form(),
                        first.copies(),
                        first.toBeSent(),
                        false,
                        false,
                        Deliver.AS_USUAL,
                        Styling.PLAIN)),
                first.definitions());
    }

    /** The first. */
    public String printer() {
        return outlets.get(0).printer();
    }

    boolean toBeSent() {
        return outlets.stream().anyMatch(Outlet::toBeSent);
    }
}
