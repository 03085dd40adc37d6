/** The manual, which the server serves from the jar. */
@NullMarked
package rapgen.ops.manual;

import org.jspecify.annotations.NullMarked;
