/** What the server does in the background to stay the same size, and its backup. */
@NullMarked
package rapgen.scheduler.housekeeping;

import org.jspecify.annotations.NullMarked;
