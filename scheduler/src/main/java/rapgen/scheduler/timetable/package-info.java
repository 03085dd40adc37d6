/** When a schedule runs: Unix cron, intervals, time zones with their clock changes, and holidays. */
@NullMarked
package rapgen.scheduler.timetable;

import org.jspecify.annotations.NullMarked;
