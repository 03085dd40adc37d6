/** What a run is given: its settings, start parameters, memory, threads and work folder. */
@NullMarked
package rapgen.engine.environment;

import org.jspecify.annotations.NullMarked;
