/** What the three passes have in common, and how far a run has come in them. */
@NullMarked
package rapgen.engine.pass;

import org.jspecify.annotations.NullMarked;
