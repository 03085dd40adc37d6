/** The rapgen_* metrics. */
@NullMarked
package rapgen.ops.metrics;

import org.jspecify.annotations.NullMarked;
