/** A table's total rows, which would double a report's figures. They are told by their looks and then by arithmetic. */
@NullMarked
package rapgen.engine.source.totals;

import org.jspecify.annotations.NullMarked;
