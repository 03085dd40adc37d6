package rapgen.ops.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rapgen.ops.api.JobView;
import rapgen.ops.api.PortRoutes;
import rapgen.ops.api.PrinterRoutes;
import rapgen.ops.api.ScheduleRoutes;
import rapgen.ops.html.Show;

/**
 * All that the overview shows.
 *
 * @param waiting the first in the queue in running order, and then held jobs
 * @param failures those of the last 24 hours
 * @param undelivered how many of the jobs that ended in that time have output that is not delivered
 */
public record Overview(
        PortRoutes.PortsView ports,
        List<JobView> waiting,
        long queued,
        long held,
        List<JobView> failures,
        long undelivered,
        List<ScheduleRoutes.ScheduleView> schedules,
        List<PrinterRoutes.PrinterView> printers,
        Timeline timeline) {

    static final int MOST_FAILURES = 10;
    static final int MOST_COUNTED = 1000;

    /** Something that an operator should look at, and where. */
    public record Worry(String text, String address) {}

    public List<Worry> worries() {
        List<Worry> worries = new ArrayList<>();
        if (!failures.isEmpty()) {
            worries.add(new Worry(
                    (failures.size() == MOST_FAILURES ? "At least " : "") + Show.count(failures.size(), "job")
                            + " failed in the last 24 hours",
                    "/jobs?state=failed"));
        }
        if (undelivered > 0) {
            worries.add(new Worry(
                    "The output of " + Show.count(undelivered, "job") + " of the last 24 hours is not delivered",
                    "/jobs?delivery=undelivered"));
        }
        if (ports.draining()
                || ports.items().stream().allMatch(port -> port.state().startsWith("paus"))) {
            worries.add(new Worry(
                    "No job can start: " + (ports.draining() ? "the server is draining" : "every port is paused"),
                    "#ports"));
        }
        for (ScheduleRoutes.ScheduleView schedule : schedules) {
            ScheduleRoutes.RunView last = schedule.lastRun();
            if (schedule.problem() != null) {
                worries.add(new Worry(
                        "The file of schedule " + schedule.name() + " is broken",
                        "/schedules/" + Show.inAddress(schedule.name())));
            } else if (last != null
                    && last.state().matches("failed|skipped|missed")
                    && schedule.state().equals("active")) {
                worries.add(new Worry(
                        "The last run of " + schedule.name()
                                + (last.state().equals("failed") ? " failed" : " was " + last.state()),
                        "/schedules/" + Show.inAddress(schedule.name())));
            }
        }
        for (PrinterRoutes.PrinterView printer : printers) {
            if (printer.down()) {
                worries.add(new Worry("Printer " + printer.name() + " cannot print", "/printers"));
            } else if (printer.failed() + printer.held() > 0
                    || (printer.state().equals("paused") && printer.waiting() > 0)) {
                worries.add(new Worry(
                        "Output for " + printer.name() + " waits for an operator",
                        "/spool?printer=" + Show.inAddress(printer.name())));
            }
        }
        return worries;
    }

    public long running() {
        return ports.items().stream()
                .filter(port -> !port.state().matches("idle|paused"))
                .count();
    }

    /** Soonest first. */
    public List<ScheduleRoutes.ScheduleView> coming() {
        return schedules.stream()
                .filter(schedule -> schedule.nextAt() != null)
                .sorted(Comparator.comparing(schedule -> requireNonNull(schedule.nextAt())))
                .limit(6)
                .toList();
    }

    public static String counted(long count) {
        return Show.number(count) + (count == MOST_COUNTED ? "+" : "");
    }
}
