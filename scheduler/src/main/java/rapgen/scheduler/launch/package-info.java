/** The two launchers, named as in the original: DMS.R turns a code into a queue record, and DMS.RAPGEN.TAQ turns a record into a run. */
@NullMarked
package rapgen.scheduler.launch;

import org.jspecify.annotations.NullMarked;
