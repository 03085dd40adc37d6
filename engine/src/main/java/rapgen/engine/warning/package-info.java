/** The warnings that a run gathers. */
@NullMarked
package rapgen.engine.warning;

import org.jspecify.annotations.NullMarked;
