/** The Spring Batch job around a run. This is the engine's only use of Spring. */
@NullMarked
package rapgen.engine.batch;

import org.jspecify.annotations.NullMarked;
