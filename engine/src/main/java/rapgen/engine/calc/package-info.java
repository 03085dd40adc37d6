/** Calculations compiled to small objects that work on one thread's values. Numbers take the fast path in scaled longs, and the exact path in fractions where those do not reach. */
@NullMarked
package rapgen.engine.calc;

import org.jspecify.annotations.NullMarked;
