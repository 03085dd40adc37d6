package rapgen.scheduler.launch;

import rapgen.config.code.FunctionCode;
import rapgen.config.system.ReportSystem;
import rapgen.definition.start.StartRequest;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.queue.Job;

/**
 * What someone asks the server to run.
 *
 * @param start Q for any port, Y for the system's default port, or a port's number
 */
public record JobOrder(FunctionCode code, String start, int priority, boolean hold, StartRequest parameters) {
    public JobOrder {
        code.requireStart();
        Job.checkedPriority(priority);
        if (!start.matches("[QqYy]|[1-9][0-9]{0,2}")) {
            throw new WrongCall("start must be Q (any port), Y (the system's port) or a port's number; not "
                    + Wording.quote(start) + ".");
        }
    }

    int wantedPort(ReportSystem system) {
        return start.equalsIgnoreCase("Q")
                ? Job.ANY_PORT
                : start.equalsIgnoreCase("Y") ? system.phantomPort() : Integer.parseInt(start);
    }
}
