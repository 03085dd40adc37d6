package rapgen.scheduler.ports;

import org.jspecify.annotations.Nullable;
import rapgen.scheduler.queue.Job;

/**
 * A phantom port at one moment.
 *
 * @param job what it is running, with its progress
 * @param leaving whether it goes away when that has ended
 */
public record PortStatus(
        int number,
        String node,
        boolean paused,
        boolean leaving,
        @Nullable Job job) {}
