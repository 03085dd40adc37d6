/** Starting a report for a user: their role, the passwords on the way, and runs on the screen. */
@NullMarked
package rapgen.ops.start;

import org.jspecify.annotations.NullMarked;
