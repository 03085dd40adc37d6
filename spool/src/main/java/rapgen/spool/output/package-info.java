/** The formats that a spool file can be had in. Each streams. */
@NullMarked
package rapgen.spool.output;

import org.jspecify.annotations.NullMarked;
