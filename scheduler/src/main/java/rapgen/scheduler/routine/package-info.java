/** Duties that are done again and again in the background. */
@NullMarked
package rapgen.scheduler.routine;

import org.jspecify.annotations.NullMarked;
