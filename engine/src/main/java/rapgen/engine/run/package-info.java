/** One run of one report: its three passes in order, and the checkpoints from which a later attempt goes on. */
@NullMarked
package rapgen.engine.run;

import org.jspecify.annotations.NullMarked;
