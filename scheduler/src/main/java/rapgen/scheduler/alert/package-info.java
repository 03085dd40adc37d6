/** Tells people of failed jobs and late schedules, by mail or webhook. An alert is saved with the event, and sent until it gets through. */
@NullMarked
package rapgen.scheduler.alert;

import org.jspecify.annotations.NullMarked;
