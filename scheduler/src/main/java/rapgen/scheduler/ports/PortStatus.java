package rapgen.scheduler.ports;

import org.jspecify.annotations.Nullable;
import rapgen.scheduler.launch.Attempt;

/**
 * A phantom port at one moment.
 *
 * @param attempt what it is running
 * @param leaving whether it goes away when that has ended
 */
public record PortStatus(
        int number,
        boolean paused,
        boolean leaving,
        @Nullable Attempt attempt) {}
