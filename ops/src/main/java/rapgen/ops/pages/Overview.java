package rapgen.ops.pages;

import java.util.List;
import rapgen.ops.api.JobView;
import rapgen.ops.api.PortRoutes;
import rapgen.ops.api.PrinterRoutes;
import rapgen.ops.api.ScheduleView;
import rapgen.ops.api.TroubleRoutes;
import rapgen.ops.html.Show;

/**
 * All that the overview shows.
 *
 * @param waiting the first in the queue in running order, and then held jobs
 * @param sending how many jobs have output on its way
 */
public record Overview(
        List<TroubleRoutes.TroubleView> troubles,
        List<ScheduleView> schedules,
        PortRoutes.PortsView ports,
        List<JobView> waiting,
        long queued,
        long held,
        long sending,
        List<PrinterRoutes.PrinterView> printers,
        Timeline timeline) {
    static final int MOST_COUNTED = 1000;

    /** @param tone the class that colours it. Only "well" is green */
    public record Verdict(String tone, String headline, String detail) {}

    public List<TroubleRoutes.TroubleView> open() {
        return troubles.stream()
                .filter(trouble -> trouble.acknowledgedBy() == null)
                .toList();
    }

    public List<TroubleRoutes.TroubleView> acknowledged() {
        return troubles.stream()
                .filter(trouble -> trouble.acknowledgedBy() != null)
                .toList();
    }

    public Verdict verdict() {
        int open = open().size();
        if (open > 0) {
            return new Verdict("worried", open == 1 ? "One thing needs a look" : open + " things need a look", "");
        }
        if (!troubles.isEmpty()) {
            return new Verdict("calm", "Nothing new", "What went wrong has been acknowledged, and is left as it is.");
        }
        List<String> unfinished = schedules.stream()
                .filter(schedule ->
                        schedule.lastRun() != null && schedule.lastRun().state().matches("waiting|under-way"))
                .map(ScheduleView::name)
                .toList();
        if (!unfinished.isEmpty()) {
            return new Verdict(
                    "calm", "All is well so far", "Not yet finished: " + String.join(", ", unfinished) + ".");
        }
        return sending > 0
                ? new Verdict(
                        "calm", "All is well so far", "The output of " + Show.count(sending, "job") + " is on its way.")
                : new Verdict("well", "All is well", "Nothing has failed, and nothing is late, undelivered or stuck.");
    }

    public long running() {
        return ports.items().stream()
                .filter(port -> !port.state().matches("idle|paused"))
                .count();
    }

    public static String counted(long count) {
        return Show.number(count) + (count == MOST_COUNTED ? "+" : "");
    }
}
