/** What the passes of one run share: its surroundings, warnings, progress and the flag that cancels it. */
@NullMarked
package rapgen.engine.context;

import org.jspecify.annotations.NullMarked;
