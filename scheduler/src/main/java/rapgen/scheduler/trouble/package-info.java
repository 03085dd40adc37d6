/** What needs an operator, as the overview, the command and the summary mail list it. */
@NullMarked
package rapgen.scheduler.trouble;

import org.jspecify.annotations.NullMarked;
