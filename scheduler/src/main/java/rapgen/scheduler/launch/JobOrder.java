package rapgen.scheduler.launch;

import rapgen.config.code.FunctionCode;
import rapgen.definition.start.StartRequest;
import rapgen.scheduler.queue.Job;

/** What someone asks the server to run. */
public record JobOrder(FunctionCode code, StartAnswer start, int priority, boolean hold, StartRequest parameters) {

    public JobOrder {
        code.requireStart();
        Job.checkedPriority(priority);
    }
}
