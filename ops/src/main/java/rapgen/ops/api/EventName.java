package rapgen.ops.api;

import java.util.Locale;

/** The events of {@code /api/events}. */
enum EventName {
    RESET,
    JOB,
    PROGRESS,
    PORTS,
    SCHEDULES,
    SPOOL,
    PRINTERS,
    PING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
