/** Totals other than plain sums: least, greatest, average, counts, first and last, and totals in columns across. */
@NullMarked
package rapgen.engine.aggregate;

import org.jspecify.annotations.NullMarked;
