/** The job queue: jobs, their DMS.JOBQUEUE records, and every change of their state. */
@NullMarked
package rapgen.scheduler.queue;

import org.jspecify.annotations.NullMarked;
