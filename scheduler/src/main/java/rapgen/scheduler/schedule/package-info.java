/** Schedules: their files, and the firing that turns each planned time into jobs exactly once. */
@NullMarked
package rapgen.scheduler.schedule;

import org.jspecify.annotations.NullMarked;
