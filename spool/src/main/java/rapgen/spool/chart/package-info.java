/** Charts: gathered from the total rows of a spool file, and drawn for any format. */
@NullMarked
package rapgen.spool.chart;

import org.jspecify.annotations.NullMarked;
