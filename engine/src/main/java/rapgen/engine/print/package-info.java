/** The third pass: walks the sorted records, forms groups and totals, and writes rows of values to the spool file. */
@NullMarked
package rapgen.engine.print;

import org.jspecify.annotations.NullMarked;
