/** Start parameters: what is asked for when a report starts, and their check against the report. */
@NullMarked
package rapgen.definition.start;

import org.jspecify.annotations.NullMarked;
